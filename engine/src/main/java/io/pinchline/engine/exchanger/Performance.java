package io.pinchline.engine.exchanger;

import io.pinchline.engine.internal.api.Internal;
import java.util.OptionalDouble;

/**
 * An equipment model's answer for given conditions, in SI. A size that the equipment does not state is empty.
 *
 * @param ua the fouled conductance
 * @param area the surface on which both coefficients are based
 * @param meanDifference in K, where the equipment circulates a stream and so has temperatures of its own
 *
 * @hidden
 */
@Internal
public record Performance(
        OptionalDouble ua,
        OptionalDouble area,
        OptionalDouble uClean,
        OptionalDouble uFouled,
        double hotPressureDrop,
        double coldPressureDrop,
        OptionalDouble meanDifference) {
    /** For equipment whose streams meet as its flow pattern says. */
    public Performance(
            OptionalDouble ua,
            OptionalDouble area,
            OptionalDouble uClean,
            OptionalDouble uFouled,
            double hotPressureDrop,
            double coldPressureDrop) {
        this(ua, area, uClean, uFouled, hotPressureDrop, coldPressureDrop, OptionalDouble.empty());
    }
}
