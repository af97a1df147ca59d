package io.pinchline.engine.internal;

/** Guards on the arguments of the public records. */
public final class Require {
    private Require() {}

    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be a finite number, not " + value);
        }
        return value;
    }

    public static double positive(String name, double value) {
        if (finite(name, value) <= 0) {
            throw new IllegalArgumentException(name + " must be above zero, not " + value);
        }
        return value;
    }

    public static double notNegative(String name, double value) {
        if (finite(name, value) < 0) {
            throw new IllegalArgumentException(name + " cannot be negative, and is " + value);
        }
        return value;
    }

    public static int count(String name, int value) {
        positive(name, value);
        return value;
    }

    public static double fraction(String name, double value) {
        if (notNegative(name, value) > 1) {
            throw new IllegalArgumentException(name + " is a fraction, from 0 to 1, and not " + value);
        }
        return value;
    }

    public static double positiveFraction(String name, double value) {
        return fraction(name, positive(name, value));
    }
}
