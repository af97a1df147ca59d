package io.pinchline.pinch.targeting;

import static io.pinchline.pinch.targeting.Problems.isothermal;
import static io.pinchline.pinch.targeting.Problems.kelvin;
import static io.pinchline.pinch.targeting.Problems.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pinchline.pinch.problem.Kind;
import io.pinchline.pinch.problem.PinchProblem;
import io.pinchline.pinch.problem.ProcessStream;
import io.pinchline.pinch.problem.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EnergyTargetsTest {
    private static EnergyTargets targets(double dtmin, ProcessStream... streams) {
        return EnergyTargets.of(new PinchProblem(dtmin, List.of(streams)));
    }

    /** Serth (2007) tables 8.2 and 8.10. */
    @Test
    void tc3HasTheBooksProblemTable() {
        EnergyTargets targets = EnergyTargets.of(Problems.tc3());
        assertThat(targets.problemTable().stream()
                        .mapToDouble(row -> row.heatOut() / 1000)
                        .toArray())
                .containsExactly(new double[] {117.5, 105, 0, 135, 52.5, 40}, within(1e-9));
        assertThat(targets.pinches()).hasSize(1);
        assertThat(targets.pinches().get(0).hot()).isCloseTo(kelvin(90), within(1e-9));
        assertThat(targets.thresholdDtmin().orElseThrow()).isCloseTo(140 / 11.0, within(1e-6));

        EnergyTargets below = EnergyTargets.of(Problems.tc3().withDtmin(10));
        assertThat(below.shape()).isEqualTo(EnergyTargets.Shape.HEATING_ONLY);
        assertThat(below.pinches()).isEmpty();
        assertThat(below.hotUtility()).isCloseTo(67_500, within(1e-6));
        assertThat(below.nearPinches())
                .singleElement()
                .satisfies(near -> assertThat(near.heatFlow()).isCloseTo(15_000, within(1e-6)));
    }

    @Test
    void onlyHotStreamsNeedOnlyCooling() {
        EnergyTargets targets = targets(10, stream("H1", 100, 50, 2), stream("H2", 40, 30, 1));
        assertThat(targets.shape()).isEqualTo(EnergyTargets.Shape.ONLY_HOT_STREAMS);
        assertThat(targets.coldUtility()).isCloseTo(110_000, within(1e-6));
        assertThat(targets.pinches()).isEmpty();
        assertThat(targets.thresholdDtmin()).isEmpty();
    }

    /** The surpluses from the top are -50, +30, -30 and +40 kW, so no heat flows after the first and the third. */
    @Test
    void twoPinches() {
        EnergyTargets targets = targets(
                0,
                stream("C1", 200, 250, 1),
                stream("H1", 200, 170, 1),
                stream("C2", 140, 170, 1),
                stream("H2", 140, 100, 1));
        assertThat(targets.pinches().stream().mapToDouble(Pinch::shifted).toArray())
                .containsExactly(new double[] {kelvin(200), kelvin(140)}, within(1e-9));
    }

    @Test
    void aStreamThatBoilsAtOneTemperaturePinchesThere() {
        EnergyTargets targets = targets(10, stream("H", 150, 50, 2), isothermal("boiler", Kind.COLD, 100, 200));
        assertThat(targets.hotUtility()).isCloseTo(120_000, within(1e-6));
        assertThat(targets.pinches())
                .singleElement()
                .satisfies(pinch -> assertThat(pinch.cold()).isCloseTo(kelvin(100), within(1e-9)));
        // A condenser just dtmin above a boiler can serve it.
        assertThat(targets(10, isothermal("H", Kind.HOT, 110.1, 50), isothermal("C", Kind.COLD, 100.1, 80))
                        .hotUtility())
                .isCloseTo(30_000, within(1e-6));
    }

    /** The hot utility is the greatest deficit above any temperature, here summed directly for each candidate. */
    @Test
    void theSweepEqualsTheDefinition() {
        Random random = new Random(5);
        for (int i = 0; i < 500; i++) {
            PinchProblem problem = Problems.random(random);
            double deficit = 0;
            // Just above and just below every half degree, since heat may lie at one temperature.
            for (int step = -40; step < 1800; step++) {
                double level = kelvin(Math.floorDiv(step, 2) / 2.0) + (step % 2 == 0 ? -1e-7 : 1e-7);
                double above = 0;
                for (ProcessStream stream : problem.streams()) {
                    int sign = stream.kind() == Kind.COLD ? 1 : -1;
                    for (Segment segment : stream.segments()) {
                        double top = Math.max(segment.supply(), segment.target())
                                + sign * segment.dtContribution().orElse(problem.dtmin() / 2);
                        above += sign
                                * segment.duty()
                                * Math.max(
                                        0, Math.min(1, (top - level) / Math.abs(segment.supply() - segment.target())));
                    }
                }
                deficit = Math.max(deficit, above);
            }
            assertThat(EnergyTargets.of(problem).hotUtility())
                    .as("problem %d", i)
                    .isCloseTo(deficit, within(0.1));
        }
    }

    @Test
    void theUtilitiesDifferByTheNetDutyAndNeverFallAsDtminRises() {
        Random random = new Random(6);
        for (int i = 0; i < 500; i++) {
            PinchProblem problem = Problems.random(random);
            EnergyTargets targets = EnergyTargets.of(problem);
            EnergyTargets wider = EnergyTargets.of(problem.withDtmin(problem.dtmin() + random.nextDouble(0, 20)));
            assertThat(targets.hotUtility() - targets.coldUtility())
                    .isCloseTo(problem.duty(Kind.COLD) - problem.duty(Kind.HOT), within(1e-3));
            assertThat(wider.hotUtility()).isGreaterThanOrEqualTo(targets.hotUtility() - 1e-3);
            assertThat(wider.coldUtility()).isGreaterThanOrEqualTo(targets.coldUtility() - 1e-3);
        }
    }

    @Test
    void splittingAStreamChangesNothing() {
        Random random = new Random(7);
        for (int i = 0; i < 300; i++) {
            PinchProblem problem = Problems.random(random);
            List<ProcessStream> pieces = new ArrayList<>();
            for (ProcessStream stream : problem.streams()) {
                for (Segment whole : stream.segments()) {
                    double share = random.nextDouble(0.1, 0.9);
                    double middle = random.nextBoolean()
                            ? whole.supply() + share * (whole.target() - whole.supply())
                            : Double.NaN;
                    boolean branches = Double.isNaN(middle);
                    OptionalDouble own = whole.dtContribution();
                    pieces.add(ProcessStream.of(
                            "piece " + pieces.size(),
                            stream.kind(),
                            new Segment(
                                    whole.supply(),
                                    branches ? whole.target() : middle,
                                    share * whole.duty(),
                                    own,
                                    OptionalDouble.empty())));
                    pieces.add(ProcessStream.of(
                            "piece " + pieces.size(),
                            stream.kind(),
                            new Segment(
                                    branches ? whole.supply() : middle,
                                    whole.target(),
                                    (1 - share) * whole.duty(),
                                    own,
                                    OptionalDouble.empty())));
                }
            }
            assertThat(EnergyTargets.of(new PinchProblem(problem.dtmin(), pieces))
                            .hotUtility())
                    .isCloseTo(EnergyTargets.of(problem).hotUtility(), within(1e-3));
        }
    }
}
