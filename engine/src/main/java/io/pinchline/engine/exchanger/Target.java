package io.pinchline.engine.exchanger;

import io.pinchline.engine.internal.Require;

/** What a rated exchanger is told to do. Values are in SI. */
public sealed interface Target {
    /** Positive from the hot side to the cold. */
    record Duty(double duty) implements Target {
        public Duty {
            Require.finite("a duty", duty);
        }
    }

    /** The temperature at which one side leaves. */
    record OutletTemperature(Role side, double temperature) implements Target {
        public OutletTemperature {
            Require.positive("an outlet temperature", temperature);
        }
    }

    /** The share by mass of one side that leaves as vapour. */
    record OutletVapourFraction(Role side, double fraction) implements Target {
        public OutletVapourFraction {
            Require.fraction("a vapour fraction", fraction);
        }
    }

    /** The least temperature difference between the streams. */
    record Approach(double difference) implements Target {
        public Approach {
            Require.notNegative("an approach", difference);
        }
    }
}
