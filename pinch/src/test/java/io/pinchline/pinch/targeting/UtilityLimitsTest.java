package io.pinchline.pinch.targeting;

import static io.pinchline.pinch.targeting.Problems.isothermal;
import static io.pinchline.pinch.targeting.Problems.stream;
import static io.pinchline.pinch.targeting.Problems.utility;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.pinchline.pinch.problem.Kind;
import io.pinchline.pinch.problem.Match;
import io.pinchline.pinch.problem.PinchProblem;
import io.pinchline.pinch.problem.ProcessStream;
import io.pinchline.pinch.problem.Utility;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Utilities at the limit of what they can serve, by their glide or by forbidden matches. */
class UtilityLimitsTest {
    private static final Utility FLUE = utility("flue", Kind.HOT, 800, 150, 100);
    private static final Utility WATER = utility("water", Kind.COLD, 10, 25, 10);

    private static PinchProblem problem(List<ProcessStream> streams, Set<Match> bans, Utility... utilities) {
        return new PinchProblem(10, streams, List.of(utilities), bans);
    }

    private static List<String> errors(PinchProblem problem) {
        return UtilityLoads.of(problem).errors().stream()
                .map(error -> error.message().toString())
                .toList();
    }

    /** The water can take 2,500 kW in all, and the condenser's 1,100 kW must fit under 40 C less dtmin. */
    @Test
    void theRangeOfDtminEndsWhereTheWaterGlidesTooFar() {
        PinchProblem problem = problem(
                List.of(
                        stream("H", 290, 130, 8.75),
                        isothermal("condenser", Kind.HOT, 40, 1100),
                        stream("C", 50, 160, 5)),
                Set.of(),
                FLUE,
                WATER);
        assertThat(UtilityLoads.of(problem).cost().orElseThrow()).isCloseTo(1950 * 10, within(1e-6));
        double edge = 30 - 15 * 1100.0 / 2500;
        assertThat(DtminRange.of(problem).orElseThrow().greatest()).isCloseTo(edge, within(1e-4));
        for (double step = 1e-2; step > 1e-12; step /= 10) {
            assertThat(errors(problem.withDtmin(edge - step))).isEmpty();
            assertThat(errors(problem.withDtmin(30 - step))).hasSize(1);
        }
    }

    @Test
    void noHeatIsBoughtJustToWarmTheCoolingWater() {
        for (Utility hot : List.of(utility("steam", Kind.HOT, 200, 200, 100), FLUE)) {
            PinchProblem problem = problem(
                    List.of(isothermal("condenser", Kind.HOT, 40, 1000), stream("C", 60, 100, 12.5)),
                    Set.of(),
                    hot,
                    utility("water", Kind.COLD, 25, 45, 10));
            assertThat(errors(problem))
                    .singleElement()
                    .asString()
                    .contains("1.00000e+06 W of cooling for condenser", "303.150 K or below", "water glides past");
        }
    }

    /** C has the gas down to 210 C, which is 590 of its 650 K. */
    @Test
    void theTailOfAFlueGasMayStillGoToTheWater() {
        UtilityLoads loads = UtilityLoads.of(problem(List.of(stream("C", 200, 259, 10)), Set.of(), FLUE, WATER));
        assertThat(loads.errors()).isEmpty();
        assertThat(loads.total(Kind.HOT)).isCloseTo(650_000, within(1e-4));
        assertThat(loads.total(Kind.COLD)).isCloseTo(60_000, within(1e-4));
    }

    /** A watt of free heat would let this water take four from the condenser, but heating is not what is missing. */
    @Test
    void aColdUtilityAtFaultIsNotBlamedOnTheHot() {
        PinchProblem problem = problem(
                List.of(isothermal("condenser", Kind.HOT, 40, 1000)),
                Set.of(),
                utility("water", Kind.COLD, 10, 35, 10));
        assertThat(errors(problem)).singleElement().asString().contains("cooling for condenser", "303.150 K or below");
    }

    @Test
    void aShortfallNamesTheBarredStreamAndItsBan() {
        PinchProblem heating = problem(
                List.of(stream("C1", 40, 160, 40), stream("C2", 110, 200, 10)),
                Set.of(new Match("fuel", "C2")),
                utility("fuel", Kind.HOT, 800, 800, 100));
        assertThat(errors(heating))
                .singleElement()
                .asString()
                .contains("900000 W of heating for C2 is", "fuel with C2", "483.150 K or above");
        PinchProblem cooling = problem(
                List.of(stream("H1", 160, 40, 40), stream("H2", 200, 110, 10)),
                Set.of(new Match("H2", "water")),
                WATER);
        assertThat(errors(cooling))
                .singleElement()
                .asString()
                .contains("900000 W of cooling for H2 is", "H2 with water", "373.150 K or below");
    }

    /** H2 could heat C alone up to a dtmin of 200 K; H1 starts 50 K above C's end, and falls more slowly. */
    @Test
    void theThresholdKeepsTheForbiddenMatches() {
        PinchProblem problem = problem(
                List.of(stream("H1", 150, 60, 4), stream("H2", 300, 200, 4), stream("C", 20, 100, 2)),
                Set.of(new Match("H2", "C")));
        assertThat(EnergyTargets.of(problem).thresholdDtmin().orElseThrow()).isCloseTo(50, within(1e-4));
        assertThat(DtminRange.of(problem).orElseThrow().greatest()).isCloseTo(130, within(1e-4));
    }

    @Test
    void theLoadsCostWhatTheFullProgramSaysWhateverIsForbidden() {
        Random random = new Random(21);
        for (int i = 0; i < 300; i++) {
            PinchProblem base = Problems.random(random);
            List<Utility> utilities = List.of(
                    utility("flue", Kind.HOT, 800, 50 * random.nextInt(1, 10), 90),
                    utility("steam", Kind.HOT, 100 + 10 * (i % 20), 100 + 10 * (i % 20), 60),
                    utility("raising", Kind.COLD, 120, 120, -20 * (i % 6)),
                    utility("brine", Kind.COLD, -40, -30, 40));
            List<String> names = Stream.concat(
                            base.streams().stream().map(ProcessStream::name), Stream.of("steam", "raising"))
                    .toList();
            Set<Match> bans = new HashSet<>();
            for (int k = random.nextInt(names.size() * names.size()); k > 0; k--) {
                bans.add(new Match(names.get(random.nextInt(names.size())), names.get(random.nextInt(names.size()))));
            }
            if (i % 3 == 0) {
                bans.add(new Match("flue", names.get(0)));
            }
            Set<String> hot = new HashSet<>(Set.of("flue", "steam"));
            base.streams().stream()
                    .filter(stream -> stream.kind() == Kind.HOT)
                    .forEach(stream -> hot.add(stream.name()));
            bans.removeIf(match -> !hot.contains(match.hot()) || hot.contains(match.cold()));
            PinchProblem problem = new PinchProblem(base.dtmin(), base.streams(), utilities, bans);
            UtilityLoads loads = UtilityLoads.of(problem);
            OptionalDouble expected = FullProgram.cost(problem);
            assertThat(loads.errors().isEmpty()).as("problem %d", i).isEqualTo(expected.isPresent());
            if (expected.isPresent()) {
                assertThat(loads.cost().orElseThrow())
                        .as("problem %d", i)
                        .isCloseTo(expected.getAsDouble(), within(0.01));
            }
        }
    }
}
