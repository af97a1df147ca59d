package io.pinchline.engine.quantity;

import io.pinchline.engine.internal.api.Internal;

/**
 * The price of a utility: money for each watt held for a year, or for each joule.
 *
 * @param currency the symbol or code as the user wrote it, with $ for USD, € for EUR and £ for GBP
 *
 * @hidden
 */
@Internal
public record Price(double amount, String currency, Basis basis) {
    /** What one {@code amount} buys.
     *
     * @hidden
     */
    public enum Basis {
        WATT_YEAR,
        JOULE
    }

    /** Money per watt and year, for a plant that runs the given seconds a year. */
    public double perWattYear(double secondsPerYear) {
        return basis == Basis.WATT_YEAR ? amount : amount * secondsPerYear;
    }
}
