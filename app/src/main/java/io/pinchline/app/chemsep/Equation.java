package io.pinchline.app.chemsep;

/** ChemSep's numbered equations of temperature; those from 100 to 116 are DIPPR's. */
record Equation(int number, double a, double b, double c, double d, double e, double critical) {
    /** NaN for a number that is not known here. */
    double at(double t) {
        double r = t / critical;
        double tau = 1 - r;
        double cubic = a + t * (b + t * (c + t * d));
        return switch (number) {
            case 1, 2, 3, 4, 5, 100 -> cubic + e * t * t * t * t;
            case 10 -> Math.exp(a - b / (t + c));
            case 11, 12, 13, 14, 15 -> Math.exp(cubic + e * t * t * t * t);
            case 16 -> a + Math.exp(b / t + c + t * (d + t * e));
            case 101 -> Math.exp(a + b / t + c * Math.log(t) + d * Math.pow(t, e));
            case 102 -> a * Math.pow(t, b) / (1 + (c + d / t) / t);
            case 105 -> a / Math.pow(b, 1 + Math.pow(1 - t / c, d));
            case 106 -> a * Math.pow(tau, b + r * (c + r * (d + r * e)));
            case 107 -> a + b * Math.pow(c / t / Math.sinh(c / t), 2) + d * Math.pow(e / t / Math.cosh(e / t), 2);
            case 116 -> a + b * Math.pow(tau, 0.35) + c * Math.pow(tau, 2 / 3.0) + d * tau + e * Math.pow(tau, 4 / 3.0);
            case 118 -> Math.exp(a + b / Math.pow(t, e) + c * Math.log(t) + d * t * t);
            case 200 ->
                e * Math.exp((a * tau + b * Math.pow(tau, 1.5) + c * Math.pow(tau, 2.5) + d * Math.pow(tau, 5)) / r);
            default -> Double.NaN;
        };
    }
}
