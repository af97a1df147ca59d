package io.pinchline.pinch.problem;

import io.pinchline.engine.internal.Require;

/**
 * What exchangers cost: one unit is {@code fixed + perArea * area^exponent}, with the area in m2.
 *
 * @param capital whether that is its price, and not a cost for each year
 * @param annualFactor the share of that cost which falls on each year
 * @param multipass whether the exchangers are multipass shells, and not counter-flow units
 */
public record Costs(
        double fixed, double perArea, double exponent, boolean capital, double annualFactor, boolean multipass) {
    public Costs {
        Require.notNegative("a fixed cost", fixed);
        Require.notNegative("a cost of area", perArea);
        Require.positive("a cost exponent", exponent);
        Require.positive("an annual factor", annualFactor);
    }

    /** The capital recovery factor i (1 + i)^n / ((1 + i)^n - 1), which is 1/n without interest. */
    public static double annuity(double interest, double years) {
        Require.fraction("the interest", interest);
        Require.positive("the years", years);
        return interest == 0 ? 1 / years : -interest / Math.expm1(-years * Math.log1p(interest));
    }

    /** The cost of one unit, which may be divided into equal shells. */
    public double unit(double area, double shells) {
        return fixed + perArea * shells * Math.pow(area / shells, exponent);
    }
}
