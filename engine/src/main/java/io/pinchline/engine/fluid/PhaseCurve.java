package io.pinchline.engine.fluid;

import static java.util.Objects.requireNonNull;

import io.pinchline.engine.internal.Require;
import io.pinchline.engine.notice.InvalidInputException;
import io.pinchline.engine.notice.Notice;
import io.pinchline.engine.quantity.Dimension;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How a fluid boils or condenses at one pressure, as a process simulator gives it. All values are in SI.
 *
 * @param points in any order
 * @param liquid the liquid's properties, among which must be {@link Property#CP}; likewise {@code vapour}
 * @param criticalPressure for a mixture, the mean by mole; boiling needs it
 * @param molarMass in kg/mol
 */
public record PhaseCurve(
        double pressure,
        List<Point> points,
        Map<Property, PropertyTable> liquid,
        Map<Property, PropertyTable> vapour,
        OptionalDouble criticalPressure,
        OptionalDouble molarMass) {
    /** One state. Its enthalpy may count from any zero, and its vapour fraction is by mass. */
    public record Point(double temperature, double enthalpy, double vapourFraction) {}

    /** Throws {@link IllegalArgumentException} if the points make no curve. */
    public PhaseCurve {
        Require.positive("a curve's pressure", pressure);
        points = points.stream()
                .sorted(Comparator.comparingDouble(Point::enthalpy))
                .toList();
        liquid = Map.copyOf(liquid);
        vapour = Map.copyOf(vapour);
        if (!liquid.containsKey(Property.CP) || !vapour.containsKey(Property.CP)) {
            throw new IllegalArgumentException("both phases need a specific heat");
        }
        if (criticalPressure.orElse(Double.POSITIVE_INFINITY) <= pressure) {
            throw new IllegalArgumentException("the critical pressure is not above the curve's; check both");
        }
        if (points.stream().mapToDouble(Point::vapourFraction).distinct().count() < 2) {
            throw new IllegalArgumentException(
                    "the vapour fraction must change along the curve; give at least the bubble point and the dew point");
        }
        for (int i = 1; i < points.size(); i++) {
            checkStep(points.get(i - 1), points.get(i));
            checkHeat(
                    points.get(i - 1),
                    points.get(i),
                    List.of(requireNonNull(liquid.get(Property.CP)), requireNonNull(vapour.get(Property.CP))));
        }
    }

    private static void checkStep(Point from, Point to) {
        boolean onePhase = to.vapourFraction == 0 || from.vapourFraction == 1;
        boolean sound = to.enthalpy > from.enthalpy
                && to.temperature >= from.temperature
                && (onePhase
                        ? to.temperature > from.temperature && to.vapourFraction == from.vapourFraction
                        : to.vapourFraction > from.vapourFraction);
        if (!sound) {
            throw new InvalidInputException(List.of(Notice.of(
                    "bad-value",
                    List.of("curve"),
                    "temperature and vapour fraction must rise with the enthalpy, and do not from {} to {}; check these points, and that enthalpy is not heat removed",
                    Dimension.SPECIFIC_ENTHALPY.of(from.enthalpy),
                    Dimension.SPECIFIC_ENTHALPY.of(to.enthalpy))));
        }
    }

    /** A step with far less heat than either phase alone would take has a latent heat below zero. */
    private static void checkHeat(Point from, Point to, List<PropertyTable> specificHeats) {
        double sensible = (to.temperature - from.temperature)
                * specificHeats.stream()
                        .mapToDouble(cp -> cp.linear(from.temperature))
                        .min()
                        .orElseThrow();
        if (to.enthalpy - from.enthalpy < sensible / 2) {
            throw new InvalidInputException(List.of(Notice.of(
                    "bad-value",
                    List.of("curve"),
                    "from {} to {} the enthalpy rises by {}, but cp alone asks for {}; check the enthalpies and their unit",
                    Dimension.TEMPERATURE.of(from.temperature),
                    Dimension.TEMPERATURE.of(to.temperature),
                    Dimension.SPECIFIC_ENTHALPY.of(to.enthalpy - from.enthalpy),
                    Dimension.SPECIFIC_ENTHALPY.of(sensible))));
        }
    }
}
