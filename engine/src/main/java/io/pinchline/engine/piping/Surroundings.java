package io.pinchline.engine.piping;

import io.pinchline.engine.air.Ambient;
import io.pinchline.engine.internal.Require;

/** What lies around a pipe. Values are in SI. */
public sealed interface Surroundings {
    double temperature();

    /**
     * Air, with walls and a sky of the same temperature.
     *
     * @param wind across the pipe
     * @param emissivity of the outermost surface
     */
    record Air(Ambient ambient, double wind, double emissivity) implements Surroundings {
        public Air {
            Require.notNegative("the wind", wind);
            Require.fraction("an emissivity", emissivity);
        }

        @Override
        public double temperature() {
            return ambient.temperature();
        }
    }

    /**
     * The ground, whose surface has the given temperature.
     *
     * @param depth of the pipe's axis
     */
    record Soil(double temperature, double conductivity, double depth) implements Surroundings {
        public Soil {
            Require.positive("the soil's temperature", temperature);
            Require.positive("the soil's conductivity", conductivity);
        }
    }

    /** Anything, with a given coefficient for convection and radiation together. */
    record Given(double temperature, double coefficient) implements Surroundings {
        public Given {
            Require.positive("the temperature around a pipe", temperature);
            Require.positive("the surface's coefficient", coefficient);
        }
    }
}
