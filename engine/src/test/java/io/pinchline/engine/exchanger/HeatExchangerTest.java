package io.pinchline.engine.exchanger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pinchline.engine.fluid.Fluid;
import io.pinchline.engine.fluid.Property;
import io.pinchline.engine.fluid.PropertyTable;
import io.pinchline.engine.fluid.Saturation;
import io.pinchline.engine.fluid.StreamState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeatExchangerTest {
    private static final Fluid LIQUID = Fluid.withCp("liquid", 1000);
    private static final Fluid WATER = Fluid.water();

    private static StreamState liquid(double flow, double celsius) {
        return StreamState.at(LIQUID, flow, celsius + 273.15, 1e5);
    }

    private static Exercise simulate(FlowPattern pattern, double ua, StreamState hot, StreamState cold) {
        return Exercise.of(HeatExchanger.of(Conductance.of(pattern, ua)), hot, cold);
    }

    private static Exercise rate(FlowPattern pattern, Target target, StreamState hot, StreamState cold) {
        return Exercise.of(HeatExchanger.of(Conductance.unsized(pattern), target), hot, cold);
    }

    private static void assertConsistent(Exercise result) {
        assertThat(result.value("ua") * result.value("f") * result.value("lmtd"))
                .isCloseTo(result.value("duty"), within(1e-12 * Math.abs(result.value("duty"))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-15, 1e-12, 1e-9})
    void balancedCounterFlowPassesHalfTheLimit(double excess) {
        Exercise result = simulate(FlowPattern.counter(), 1000, liquid(1, 100), liquid(1 + excess, 20));
        assertThat(result.value("duty")).isCloseTo(40_000, withinPercentage(1e-7));
        assertThat(result.value("lmtd")).isCloseTo(40, withinPercentage(1e-7));
    }

    @Test
    void aHugeExchangerReachesTheLimitAndNoFurther() {
        Exercise result = simulate(FlowPattern.counter(), 1e9, liquid(1, 100), liquid(2, 20));
        assertThat(result.value("duty")).isCloseTo(80_000, within(1e-8));
        assertThat(result.outcome().hot().temperature()).isCloseTo(293.15, within(1e-11));
        assertThat(result.value("min_approach")).isNotNegative();
        assertConsistent(result);
    }

    @Test
    void withNoSizeNoDifferenceOrNoFlowNothingHappens() {
        for (Exercise result : List.of(
                simulate(FlowPattern.counter(), 0, liquid(1, 100), liquid(1, 20)),
                simulate(FlowPattern.multipass(1), 1000, liquid(1, 100), liquid(1, 100)),
                simulate(FlowPattern.crossflow(), 1000, liquid(1, 100), liquid(0, 20)))) {
            assertThat(result.value("duty")).isZero();
            assertThat(result.outcome().hot()).isEqualTo(liquid(1, 100));
            assertThat(result.warnings()).isEmpty();
            assertConsistent(result);
        }
    }

    @Test
    void aColderHotInletReversesTheFlowOfHeatWithAWarning() {
        Exercise result = simulate(FlowPattern.counter(), 1000, liquid(1, 20), liquid(1, 100));
        assertThat(result.value("duty")).isCloseTo(-40_000, within(1e-8));
        assertThat(result.warnings()).containsExactly("reversed-heat-flow");
        assertConsistent(result);
    }

    @ParameterizedTest
    @MethodSource("io.pinchline.engine.exchanger.FlowPatternTest#patterns")
    void simulatingWithTheRatedUaGivesTheRatedOutlets(FlowPattern pattern) {
        Fluid oil = Fluid.of("oil", Map.of(Property.CP, PropertyTable.of(Map.of(280.0, 1500.0, 500.0, 3000.0))));
        for (Fluid fluid : List.of(LIQUID, oil, WATER)) {
            StreamState hot = StreamState.at(fluid, 2, 440, 2e6);
            StreamState cold = StreamState.at(fluid, 3, 300, 2e6);
            Exercise rated = rate(pattern, new Target.OutletTemperature(Role.COLD, 345), hot, cold);
            Exercise simulated = simulate(pattern, rated.value("ua"), hot, cold);
            assertThat(simulated.outcome().cold().temperature()).isCloseTo(345, within(1e-8));
            assertThat(simulated.value("f")).isCloseTo(rated.value("f"), within(1e-9));
            assertConsistent(rated);
            assertConsistent(simulated);
        }
    }

    @Test
    void anApproachIsMetAtTheCloserEnd() {
        Exercise result = rate(FlowPattern.counter(), new Target.Approach(10), liquid(1, 100), liquid(2, 20));
        assertThat(result.value("duty")).isCloseTo(70_000, within(1e-6));
        assertThat(rate(FlowPattern.counter(), new Target.Approach(90), liquid(1, 100), liquid(2, 20))
                        .error())
                .contains("lower the approach");
    }

    @Test
    void anImpossibleTargetNamesTheLimit() {
        Target tooHot = new Target.OutletTemperature(Role.COLD, 383.15);
        assertThat(rate(FlowPattern.counter(), tooHot, liquid(5, 100), liquid(1, 20))
                        .error())
                .contains("E-1", "cannot heat C", "the hot inlet, H, is at 373.150 K", "less than 80000.0 W");
        // P = 0.75 and R = 1: by Serth's eqs. 3.16 and 3.17, F is 0.53 with two shells and 0.80 with three.
        Target cross = new Target.Duty(60_000);
        assertThat(rate(FlowPattern.multipass(1), cross, liquid(1, 100), liquid(1, 20))
                        .error())
                .contains("use 3 shells");
        assertThat(rate(FlowPattern.parallel(), cross, liquid(1, 100), liquid(1, 20))
                        .error())
                .contains("parallel flow");
        assertThat(rate(FlowPattern.counter(), cross, liquid(1, 100), liquid(0, 20))
                        .error())
                .contains("C has no flow");
        assertThat(rate(FlowPattern.counter(), new Target.Duty(-1000), liquid(1, 100), liquid(1, 20))
                        .error())
                .contains("from the colder stream to the warmer");
    }

    /** Steam at 1 atm condenses at 100 C, where a coolant that is to reach 130 C would already be at 120 C. */
    @Test
    void aCrossAtTheDewPointIsFoundAlthoughTheEndsAreApart() {
        StreamState steam = StreamState.at(WATER, 1, 473.15, 101_325);
        Exercise result =
                rate(FlowPattern.counter(), new Target.OutletVapourFraction(Role.HOT, 0), steam, liquid(22.3, 20));
        assertThat(result.error()).contains("cross inside");
        assertThat(simulate(FlowPattern.counter(), 1e9, steam, liquid(22.3, 20))
                        .outcome()
                        .cold()
                        .temperature())
                .isCloseTo(373.12 + 199.7 / 22.3, within(0.05));
    }

    @Test
    void condensingSteamActsAsAnIsothermalStream() {
        Saturation line = WATER.saturation(4e5).orElseThrow();
        Exercise result = simulate(
                FlowPattern.multipass(1), 2000, new StreamState(WATER, 1, line.vapourEnthalpy(), 4e5), liquid(1, 20));
        assertThat(result.value("duty"))
                .isCloseTo(1000 * (line.dewPoint() - 293.15) * (1 - Math.exp(-2)), withinPercentage(1e-8));
    }

    /** With cp = a + bT against a constant temperature Tc, the integral of m cp dT / (T - Tc) has a closed form. */
    @Test
    void aVaryingSpecificHeatIsIntegratedAlongTheDuty() {
        Fluid oil = Fluid.of("oil", Map.of(Property.CP, PropertyTable.of(Map.of(300.0, 1000.0, 500.0, 3000.0))));
        Exercise result = rate(
                FlowPattern.counter(),
                new Target.OutletTemperature(Role.HOT, 320),
                StreamState.at(oil, 1, 500, 1e5),
                liquid(1e9, 26.85));
        assertThat(result.value("ua")).isCloseTo(1000 * Math.log(200 / 20.0) + 10 * 180, withinPercentage(0.01));
    }

    @Test
    void foulingAddsToAGivenCoefficient() {
        Conductance sized = new Conductance(
                FlowPattern.counter(), OptionalDouble.empty(), OptionalDouble.of(500), OptionalDouble.of(3));
        Exercise result = Exercise.of(
                new HeatExchanger(sized, Side.fouled(0.001), Side.fouled(0.001), Optional.of(new Target.Duty(40_000))),
                liquid(1, 100),
                liquid(1, 20));
        assertThat(result.value("u_fouled")).isCloseTo(250, within(1e-9));
        assertThat(result.value("over_design")).isCloseTo(-0.25, within(1e-9));
        assertThat(result.value("over_surface")).isCloseTo(0.5, within(1e-9));
        assertThat(result.warnings()).containsExactly("undersized");
    }
}
