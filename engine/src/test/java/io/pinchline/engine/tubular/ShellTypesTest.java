package io.pinchline.engine.tubular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pinchline.engine.exchanger.Exercise;
import io.pinchline.engine.exchanger.FlowPattern;
import io.pinchline.engine.exchanger.HeatExchanger;
import io.pinchline.engine.exchanger.Role;
import io.pinchline.engine.exchanger.Side;
import io.pinchline.engine.exchanger.Target;
import io.pinchline.engine.fluid.StreamState;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ShellTypesTest {
    private static final StreamState HOT = Us.oil(90_000, 1, 450);
    private static final StreamState COLD = Us.oil(150_000, 2, 300);

    private static ShellAndTube unit(String tema, int passes, double length) {
        return new ShellAndTube(Role.COLD, 0.6, length)
                .tema(new Tema(tema))
                .tubeCount(300)
                .passes(passes)
                .tubesheet(0)
                .bundleClearance(0.03)
                .baffles(new BaffleSpec().spacing(0.25).sealingStripPairs(1));
    }

    private static Exercise rate(ShellAndTube unit, StreamState hot) {
        return Exercise.of(HeatExchanger.of(unit.build(), new Target.Duty(3e5)), hot, COLD);
    }

    @ParameterizedTest
    @EnumSource(ShellMethod.class)
    void anFShellIsTwoEShellsAtTwiceTheVelocity(ShellMethod method) {
        Exercise f = rate(unit("AFS", 2, 5).shellMethod(method), HOT);
        Exercise e = rate(unit("AES", 2, 5).shellMethod(method), HOT.withFlow(2 * HOT.flow()));
        assertThat(f.value("hot.film_coefficient")).isCloseTo(e.value("hot.film_coefficient"), withinPercentage(1e-9));
        assertThat(f.value("hot.friction_loss")).isCloseTo(2 * e.value("hot.friction_loss"), withinPercentage(1e-9));
        assertThat(f.value("f")).isEqualTo(1);
        assertThat(f.warnings()).contains("baffle-leakage");
    }

    @ParameterizedTest
    @EnumSource(ShellMethod.class)
    void aJShellIsHalfAnEShellWithHalfTheFlow(ShellMethod method) {
        Exercise j = rate(unit("AJS", 2, 5).shellMethod(method), HOT);
        Exercise e = rate(unit("AES", 2, 2.5).shellMethod(method), HOT.withFlow(HOT.flow() / 2));
        assertThat(j.value("hot.film_coefficient")).isCloseTo(e.value("hot.film_coefficient"), withinPercentage(1e-9));
        assertThat(j.value("hot.friction_loss")).isCloseTo(e.value("hot.friction_loss"), withinPercentage(1e-9));
    }

    /** Serth's example 11.A.1, and the recomputed values at the temperatures of example 11.6. */
    @Test
    void dividedFlowHasTheBooksCorrectionFactors() {
        assertThat(FlowPattern.dividedFlow(Role.COLD, 1).correction(0.375, 0.75))
                .isCloseTo(0.7723, within(1e-4));
        assertThat(FlowPattern.dividedFlow(Role.HOT, 1).correction(0.75, 0.375)).isCloseTo(0.7723, within(1e-4));
        assertThat(FlowPattern.dividedFlow(Role.COLD, 2).correction(0.5, 0.5)).isCloseTo(0.7959, within(1e-4));
        // With both streams mixed and equal, no size gives an effectiveness above 0.5645.
        assertThat(FlowPattern.dividedFlow(Role.COLD, 2).correction(0.564, 0.564))
                .isPositive();
        assertThat(FlowPattern.dividedFlow(Role.COLD, 2).correction(0.565, 0.565))
                .isZero();
    }

    /** For equal streams, n units of effectiveness e in series give n e / (1 + (n - 1) e). */
    @Test
    void unitsInSeriesFollowTheClosedForm() {
        double one = 0.8 * FlowPattern.crossflow().meanDifference(0.8, 0.8);
        assertThat(2.4 * FlowPattern.crossflow().inSeries(3).meanDifference(2.4, 2.4))
                .isCloseTo(3 * one / (1 + 2 * one), within(1e-12));
    }

    /** By hand from eqs. 6.1-6.7: 0.75 in tubes on 1 in square, 23.6 rows, Re 286. */
    @Test
    void anXShellIsOneCrossingOfTheWholeBundle() {
        Exercise x = rate(unit("AXS", 2, 5), HOT);
        double flux = HOT.flow() / (5 * (0.03 + (0.57 - 0.01905) / 4));
        double reynolds = flux * 0.01905 / 4.133789e-4;
        double friction =
                6.09 * Math.pow(reynolds, -0.602) * Math.pow(1.33 * 0.75, 6.3 / (1 + 0.14 * Math.pow(reynolds, 0.378)));
        assertThat(x.value("hot.reynolds")).isCloseTo(reynolds, withinPercentage(1e-6));
        assertThat(x.value("hot.friction_loss"))
                .isCloseTo(2 * friction * 0.6 / 0.0254 * flux * flux / 850, withinPercentage(1e-6));
    }

    /** Kern's equations as the textbooks print them, for 0.75 in tubes on 1 in square. */
    @Test
    void kernsMethodFollowsItsEquations() {
        Exercise kern = rate(unit("AES", 2, 5).shellMethod(ShellMethod.KERN), HOT);
        double flux = HOT.flow() / (0.6 * 0.25 / 4);
        double diameter = 4 * (1 - Math.PI * 0.75 * 0.75 / 4) / (Math.PI * 0.75) * Us.INCH;
        double reynolds = flux * diameter / 4.133789e-4;
        double film = 0.36 * Math.pow(reynolds, 0.55) * Math.cbrt(0.5 / 0.08) * 0.08 * Us.CONDUCTIVITY / diameter;
        assertThat(kern.value("hot.film_coefficient")).isCloseTo(film, withinPercentage(1e-3));
        assertThat(kern.value("hot.friction_loss"))
                .isCloseTo(
                        1.779 * Math.pow(reynolds, -0.19) * flux * flux * 20 * 0.6 / (2 * 850 * diameter),
                        withinPercentage(0.01));
    }

    @ParameterizedTest
    @EnumSource(TubeLayout.class)
    void theFlowFractionsAddUpAndTheMethodsAreOfOneOrder(TubeLayout layout) {
        Exercise streams = rate(unit("AES", 2, 5).layout(layout).shellMethod(ShellMethod.STREAM_ANALYSIS), HOT);
        assertThat(Stream.of("tube_leakage", "crossflow", "bypass", "shell_leakage")
                        .mapToDouble(key -> streams.value("hot.flow_fractions." + key))
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(streams.value("hot.friction_loss")
                        / rate(unit("AES", 2, 5).layout(layout), HOT).value("hot.friction_loss"))
                .isBetween(0.6, 1.9);
    }

    /** Table B.4's 0.507 ft2/ft, and the same from the dimensions of fins that are not in the catalogue. */
    @Test
    void lowFinsHaveTheCataloguesArea() {
        LowFins nineteen = LowFins.standard(19).orElseThrow();
        assertThat(nineteen.area(0.75 * Us.INCH) / Us.FOOT).isCloseTo(0.507, within(1e-9));
        assertThat(nineteen.area(0.752 * Us.INCH * 1.01) / Us.FOOT).isCloseTo(0.507 * 1.013, withinPercentage(1));
        assertThat(nineteen.blocking(0.75 * Us.INCH) / Us.INCH).isCloseTo(1 - 0.353, within(1e-3));
    }

    @Test
    void adviceIsGivenWhereItAppliesAndNotElsewhere() {
        Side dirty = Side.fouled(4e-4);
        Function<ShellAndTube, List<String>> advice = unit -> Exercise.of(
                        new HeatExchanger(unit.build(), dirty, Side.CLEAN, Optional.of(new Target.Duty(3e5))),
                        HOT,
                        COLD)
                .warnings();
        assertThat(advice.apply(unit("AES", 4, 5))).isEmpty();
        assertThat(advice.apply(unit("BEM", 4, 5)))
                .containsExactlyInAnyOrder("uncleanable-shell", "differential-expansion");
        assertThat(advice.apply(unit("AES", 4, 5).layout(TubeLayout.TRIANGULAR)))
                .containsExactly("uncleanable-shell");
        assertThat(advice.apply(unit("AES", 1, 5))).containsExactly("transition-flow");
        assertThat(advice.apply(unit("AES", 4, 5).nozzle(Role.HOT, 0.08))).containsExactly("impingement");
        assertThat(advice.apply(unit("AES", 4, 5).baffles(new BaffleSpec().spacing(0.1))))
                .containsExactly("heavy-leakage");
        assertThat(advice.apply(unit("AES", 4, 5).baffles(new BaffleSpec().spacing(0.8))))
                .containsExactly("unsupported-span");
        assertThat(advice.apply(unit("AET", 4, 5)
                        .tubeCount(250)
                        .bundleClearance(0.09)
                        .baffles(new BaffleSpec().sealingStripPairs(0))))
                .containsExactly("heavy-bypass");
    }

    @Test
    void impossibleUnitsAreRefused() {
        assertThatThrownBy(unit("AFS", 6, 5)::build).hasMessageContaining("multiple of 4");
        assertThatThrownBy(unit("AES", 2, 5).nozzle(Role.HOT, 3)::build).hasMessageContaining("wider than the shell");
        assertThatThrownBy(unit("BEU", 2, 5).tubeCount(301)::build).hasMessageContaining("two legs");
        assertThatThrownBy(unit("AKT", 2, 5)::build).hasMessageContaining("kettle-reboiler");
    }
}
