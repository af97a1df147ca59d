package io.pinchline.engine.exchanger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PassesTest {
    /** From a separate cell model; P and R are the air's. Serth's (2007) charts give the same. */
    @ParameterizedTest
    @CsvSource({
        "3, 1, 0.895, 0.795",
        "4, 1, 0.897, 0.802",
        "3, 3, 0.982, 0.958",
        "4, 4, 0.990, 0.976",
        "4, 2, 0.963, 0.919",
        "6, 2, 0.964, 0.922",
        "6, 3, 0.983, 0.962"
    })
    void rowsOfTubesHaveTheTabulatedCorrection(int rows, int passes, double inExample, double balanced) {
        FlowPattern pattern = FlowPattern.tubeRows(rows, passes);
        assertThat(pattern.correction(0.3548 * 1.818, 0.3548)).isCloseTo(inExample, within(6e-4));
        assertThat(pattern.correction(0.6, 0.6)).isCloseTo(balanced, within(6e-4));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 2", "1.5, 1", "4, 0.3"})
    void threeRowsInThreePassesFollowTheClosedForm(double ntu, double ratio) {
        double k = 1 - Math.exp(-ntu / 3);
        double xi = k * (1 - k / 4 - ratio * k * (1 - k / 2)) * Math.exp(k * ratio)
                + Math.pow(1 - k / 2, 2) * Math.exp(3 * k * ratio);
        assertThat(ntu * FlowPattern.tubeRows(3, 3).meanDifference(ntu * ratio, ntu))
                .isCloseTo((1 - 1 / xi) / ratio, within(1e-5));
    }

    @Test
    void anyRowsAndPassesLieBetweenParallelAndCounterFlow() {
        Random random = new Random(12);
        for (int i = 0; i < 300; i++) {
            FlowPattern pattern = i % 2 == 0
                    ? FlowPattern.tubeRows(1 + random.nextInt(8), 1 + random.nextInt(12))
                    : FlowPattern.platePasses(1 + random.nextInt(6), 1 + random.nextInt(6));
            double hot = Math.pow(10, 4 * random.nextDouble() - 2);
            double cold = Math.pow(10, 4 * random.nextDouble() - 2);
            assertThat(pattern.meanDifference(hot, cold))
                    .as(pattern.toString())
                    .isLessThanOrEqualTo(FlowPattern.counter().meanDifference(hot, cold) * (1 + 1e-9))
                    .isGreaterThanOrEqualTo(FlowPattern.parallel().meanDifference(hot, cold) * 0.999);
            assertThat(pattern.meanDifference(0, cold)).isCloseTo(-Math.expm1(-cold) / cold, withinPercentage(1e-8));
            assertThat(pattern.meanDifference(hot, 0)).isCloseTo(-Math.expm1(-hot) / hot, withinPercentage(1e-8));
            assertThat(pattern.meanDifference(1e9, 1e9)).isBetween(0.0, 1.0001e-9);
        }
    }

    /** Half of the single pass meets the other stream in parallel flow, and half in counter-flow. */
    @Test
    void oneAgainstTwoPlatePassesFollowsTheClosedForm() {
        double ntu = 2;
        double ratio = 0.8;
        double parallel = (1 - Math.exp(-ntu * (1 + ratio / 2))) / (1 + ratio / 2);
        double decay = Math.exp(-ntu * (1 - ratio / 2));
        double counter = (1 - decay) / (1 - ratio / 2 * decay);
        assertThat(ntu * FlowPattern.platePasses(1, 2).meanDifference(ntu, ratio * ntu))
                .isCloseTo((parallel + counter - parallel * counter * ratio / 2) / 2, within(1e-12));
    }
}
