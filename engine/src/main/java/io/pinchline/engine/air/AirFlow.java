package io.pinchline.engine.air;

import io.pinchline.engine.internal.Require;

/** How much air the fans move. Values are in SI. */
public sealed interface AirFlow {
    /** For the whole unit. */
    record Mass(double flow) implements AirFlow {
        public Mass {
            Require.positive("the air's flow", flow);
        }
    }

    /** Towards the bundles, at the standard density of 0.075 lb/ft3. */
    record FaceVelocity(double velocity) implements AirFlow {
        public FaceVelocity {
            Require.positive("the face velocity", velocity);
        }
    }

    /** As much as the duty of a rated unit warms to this temperature. */
    record OutletTemperature(double temperature) implements AirFlow {
        public OutletTemperature {
            Require.positive("the air's outlet temperature", temperature);
        }
    }
}
