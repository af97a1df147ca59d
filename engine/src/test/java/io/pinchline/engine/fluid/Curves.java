package io.pinchline.engine.fluid;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Fluids with curves, for tests. */
public final class Curves {
    private Curves() {}

    /** A light hydrocarbon mixture with a bent curve, between the given bubble and dew points. */
    public static Fluid mixture(double bubblePoint, double dewPoint, double pressure) {
        double sensible = 2200 * (dewPoint - bubblePoint);
        return Fluid.of(
                "mixture",
                new PhaseCurve(
                        pressure,
                        List.of(
                                new PhaseCurve.Point(bubblePoint, 0, 0),
                                new PhaseCurve.Point(0.4 * bubblePoint + 0.6 * dewPoint, 150e3 + 0.6 * sensible, 0.5),
                                new PhaseCurve.Point(dewPoint, 300e3 + sensible, 1)),
                        phase(2500, 560, 1.5e-4, 0.1, 0.01),
                        phase(2000, 13, 8.5e-6, 0.02, 0),
                        OptionalDouble.of(35e5),
                        OptionalDouble.of(0.068)));
    }

    /** Constant properties; a surface tension of zero is left out. */
    public static Map<Property, PropertyTable> phase(
            double cp, double density, double viscosity, double conductivity, double tension) {
        Map<Property, PropertyTable> tables = new EnumMap<>(Map.of(
                Property.CP, PropertyTable.constant(cp),
                Property.DENSITY, PropertyTable.constant(density),
                Property.VISCOSITY, PropertyTable.constant(viscosity),
                Property.CONDUCTIVITY, PropertyTable.constant(conductivity)));
        if (tension > 0) {
            tables.put(Property.SURFACE_TENSION, PropertyTable.constant(tension));
        }
        return tables;
    }
}
