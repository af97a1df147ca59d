package io.pinchline.engine.exchanger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pinchline.engine.fluid.Fluid;
import io.pinchline.engine.fluid.Saturation;
import io.pinchline.engine.fluid.StreamState;
import org.junit.jupiter.api.Test;

/** Against plain stepwise integrations, which share no code with the zones. */
class ZonesTest {
    private static final int STEPS = 4000;

    @Test
    void aDesuperheatingAndSubcoolingCondenserNeedsTheIntegratedConductance() {
        StreamState hot = StreamState.at(Fluid.named("ammonia"), 0.5, 390, 15e5);
        StreamState cold = StreamState.at(Fluid.water(), 14, 295, 3e5);
        Exercise rated = Exercise.of(
                HeatExchanger.of(
                        Conductance.unsized(FlowPattern.counter()), new Target.OutletTemperature(Role.HOT, 303)),
                hot,
                cold);
        double duty = rated.value("duty");
        double ua = 0;
        double closest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < STEPS; i++) {
            double passed = duty * (i + 0.5) / STEPS;
            double difference = hot.after(-passed, 0).temperature()
                    - cold.after(duty - passed, 0).temperature();
            ua += duty / STEPS / difference;
            closest = Math.min(closest, difference);
        }
        assertThat(rated.value("ua")).isCloseTo(ua, withinPercentage(0.01));
        assertThat(rated.value("min_approach"))
                .isCloseTo(closest, within(0.005))
                .isLessThan(7.5);
    }

    /** The shell's stream is marched along the area, against both passes. */
    @Test
    void aTwoPassShellThatSubcoolsFollowsItsDifferentialEquations() {
        Fluid water = Fluid.water();
        StreamState hot =
                new StreamState(water, 0.1, water.saturatedEnthalpy(1, 1e5).orElseThrow(), 1e5);
        StreamState cold = StreamState.at(Fluid.withCp("brine", 4000), 1.5, 300, 3e5);
        Exercise rated = Exercise.of(
                HeatExchanger.of(
                        Conductance.unsized(FlowPattern.multipass(1, Role.HOT)),
                        new Target.OutletTemperature(Role.HOT, 335)),
                hot,
                cold);
        double duty = rated.value("duty");
        double first = 300;
        double second = 300 + duty / 6000;
        double ua = 0;
        for (int i = 0; i < STEPS; i++) {
            double shell = hot.after(-duty * (i + 0.5) / STEPS, 0).temperature();
            double step = duty / STEPS / (shell - (first + second) / 2);
            ua += step;
            first += step / 2 * (shell - first) / 6000;
            second -= step / 2 * (shell - second) / 6000;
        }
        assertThat(first).isCloseTo(second, within(1e-6));
        assertThat(rated.value("ua")).isCloseTo(ua, withinPercentage(0.1));
    }

    /** With steam at one temperature, the effectiveness is 1 - exp(-NTU). */
    @Test
    void aTrapDrawsWhatCondenses() {
        Saturation line = Fluid.water().saturation(4e5).orElseThrow();
        Exercise heater = Exercise.of(
                HeatExchanger.of(Conductance.of(FlowPattern.multipass(1), 8000)).withTrap(),
                new StreamState(Fluid.water(), 1, line.vapourEnthalpy(), 4e5),
                StreamState.at(Fluid.withCp("oil", 2000), 4, 300, 3e5));
        double duty = 8000 * (line.dewPoint() - 300) * (1 - Math.exp(-1));
        assertThat(heater.value("duty")).isCloseTo(duty, withinPercentage(1e-8));
        assertThat(heater.outcome().hot().flow()).isCloseTo(duty / line.latentHeat(), withinPercentage(1e-8));
    }
}
