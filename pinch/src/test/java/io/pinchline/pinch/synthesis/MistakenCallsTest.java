package io.pinchline.pinch.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.pinchline.pinch.network.NetworkRules;
import io.pinchline.pinch.problem.Costs;
import io.pinchline.pinch.problem.Kind;
import io.pinchline.pinch.problem.Match;
import io.pinchline.pinch.problem.PinchProblem;
import io.pinchline.pinch.problem.ProcessStream;
import io.pinchline.pinch.problem.Utility;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MistakenCallsTest {
    private static final List<ProcessStream> STREAMS =
            List.of(ProcessStream.of("H", 400, 300, 1000), ProcessStream.of("C", 300, 400, 1000));
    private static final Effort EFFORT = Effort.of(1000, 1);

    @Test
    void aBanThatWouldHaveNoEffectIsRefused() {
        for (Match match : List.of(new Match("h", "C"), new Match("C", "H"))) {
            assertThatThrownBy(() -> new PinchProblem(10, STREAMS, List.of(), Set.of(match)))
                    .hasMessageContaining("must name a hot");
        }
        assertThatThrownBy(() -> new PinchProblem(10, List.of(STREAMS.get(0), STREAMS.get(0))))
                .hasMessageContaining("named H");
    }

    @Test
    void numbersThatMeanSomethingElseAreRefused() {
        assertThatThrownBy(() -> Costs.annuity(10, 5)).hasMessageContaining("is a fraction");
        assertThatThrownBy(() -> ProcessStream.of("reboiler", 400, 400, 5e5)).hasMessageContaining("one temperature");
    }

    @Test
    void aSynthesisSaysWhatItLacks() {
        PinchProblem bare = new PinchProblem(10, STREAMS);
        NetworkRules rules = new NetworkRules(bare, OptionalDouble.empty(), Optional.empty());
        assertThat(Synthesis.minimumEnergy(rules, EFFORT)
                        .network()
                        .orElseThrow()
                        .utility(Kind.HOT))
                .isCloseTo(10_000, within(1e-6));
        assertThatThrownBy(() -> Synthesis.leastCost(rules, EFFORT)).hasMessageContaining("cost law");
        NetworkRules priced = new NetworkRules(
                bare.withUtilities(List.of(Utility.of("steam", Kind.HOT, 450, 450, 0.1))),
                OptionalDouble.empty(),
                Optional.of(new Costs(0, 100, 1, false, 1, false)));
        assertThatThrownBy(() -> Synthesis.leastCost(priced, EFFORT))
                .hasMessageContaining("film coefficient for [H, C, steam]");
    }
}
