package io.pinchline.app.draw;

import io.pinchline.app.display.Digits;
import io.pinchline.app.display.Display;
import io.pinchline.engine.quantity.Dimension;
import java.util.function.DoubleUnaryOperator;

/** What one direction of a chart measures. */
public record Axis(String label, String unit, DoubleUnaryOperator fromSi, boolean fromZero, boolean logarithmic) {
    /** In display units. Heat and temperature differences start at zero. */
    public static Axis of(Display display, String label, Dimension dimension) {
        return new Axis(label, display.unit(dimension), value -> display.number(dimension.of(value)), false, false);
    }

    /** For values that are already in their unit. */
    public static Axis of(String label, String unit) {
        return new Axis(label, unit, value -> value, false, false);
    }

    public Axis withZero() {
        return new Axis(label, unit, fromSi, true, false);
    }

    /** By decades, if the values span more than one. */
    public Axis byDecades() {
        return new Axis(label, unit, fromSi, fromZero, true);
    }

    public String title() {
        return label + (unit.isEmpty() ? "" : " (" + unit + ")");
    }

    String show(double value) {
        return (Digits.plain(fromSi.applyAsDouble(value)) + " " + unit).strip();
    }
}
