package io.pinchline.flowsheet.solver;

import static java.util.Objects.requireNonNull;

import io.pinchline.engine.fluid.Phase;
import io.pinchline.engine.fluid.StreamState;
import io.pinchline.engine.notice.Findings;
import io.pinchline.engine.notice.Notice;
import io.pinchline.engine.quantity.Dimension;
import io.pinchline.flowsheet.unit.Port;
import io.pinchline.flowsheet.unit.Unit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One solution of a flowsheet: block by block, with only the converged state judged. */
final class Run {
    /** A converged flowsheet balances far better than this; one that does not is never reported as solved. */
    private static final double WORST_BALANCE = 1e-8;

    private final Topology topology;
    private final Method method;
    private final Supplies supplies;
    private final Map<Integer, StreamState> streams = new HashMap<>();
    private final Map<String, Findings> results = new HashMap<>();
    private final List<Solution.Recycle> recycles = new ArrayList<>();
    private final List<Notice> errors = new ArrayList<>();
    private final Balances balances = new Balances();
    private long evaluations;

    Run(Topology topology, Method method) {
        this.topology = topology;
        this.method = method;
        supplies = new Supplies(topology);
    }

    /** The names and units are given again for the order in which to report them. */
    Solution solve(Set<String> feeds, List<Unit> units) {
        streams.putAll(topology.feeds());
        topology.blocks().forEach(this::solveBlock);
        topology.nodes().stream()
                .filter(node ->
                        node.unit().draws() && !results.containsKey(node.unit().name()))
                .forEach(node -> supply(node, 0));
        topology.feeds().keySet().forEach(feed -> balances.source(stream(feed)));
        Solution.Balance balance = balances.relative();
        if (errors.isEmpty() && !(Math.max(balance.mass(), balance.energy()) <= WORST_BALANCE)) {
            errors.add(Notice.of(
                    "balance",
                    List.of("units"),
                    "the balances do not close (mass {}, energy {}), as the flows or duties differ too much in size;"
                            + " check them and their units",
                    Dimension.NUMBER.of(balance.mass()),
                    Dimension.NUMBER.of(balance.energy())));
        }
        return collect(feeds, units, balance);
    }

    private void solveBlock(List<Node> block) {
        Set<Integer> inside =
                block.stream().flatMap(node -> node.outlets().stream()).collect(Collectors.toSet());
        List<Integer> inputs =
                block.stream().flatMap(node -> node.inputs().stream()).toList();
        if (!inputs.stream().allMatch(stream -> inside.contains(stream) || streams.containsKey(stream))) {
            // Something upstream has failed, and that is the error to read.
            return;
        }
        if (inputs.stream().noneMatch(inside::contains)) {
            judge(block, this::stream);
            return;
        }
        Loop loop = new Loop(block, topology, this::stream);
        Convergence.Outcome outcome = Convergence.of(loop, method);
        evaluations += loop.evaluations();
        recycles.add(new Solution.Recycle(
                loop.order().stream().map(node -> node.unit().name()).toList(),
                loop.tears().stream().map(topology::name).toList(),
                loop.passes(),
                outcome.error()));
        if (outcome.error().isPresent()) {
            judge(loop.order(), loop.view(outcome.last().used));
        } else {
            errors.add(Diagnosis.of(loop, outcome, topology, method));
        }
    }

    /** Evaluates the units once more, listening this time, and keeps their results if none has an error. */
    private void judge(List<Node> block, IntFunction<StreamState> view) {
        Map<Integer, StreamState> made = new HashMap<>();
        Map<String, Findings> found = new HashMap<>();
        double[] energyIn = new double[block.size()];
        int errorsBefore = errors.size();
        for (int i = 0; i < block.size(); i++) {
            Node node = block.get(i);
            Findings findings =
                    Findings.about(node.unit().name(), "units", node.unit().name());
            Unit.Outcome outcome = node.evaluate(view, findings);
            evaluations++;
            PressureLoops.check(node, block, topology, view, findings);
            for (int k = 0; k < node.outlets().size(); k++) {
                made.put(node.outlets().get(k), outcome.outlets().get(k));
                if (findings.errors().isEmpty()) {
                    checkOutlet(node, k, outcome.outlets().get(k), view, findings);
                }
            }
            energyIn[i] = outcome.energyIn();
            errors.addAll(findings.errors());
            found.put(node.unit().name(), findings);
        }
        if (errors.size() > errorsBefore) {
            return;
        }
        streams.putAll(made);
        results.putAll(found);
        for (int i = 0; i < block.size(); i++) {
            Node node = block.get(i);
            node.unit()
                    .charge()
                    .ifPresent(charge -> balances.source(stream(node.outlets().get(0))));
            if (node.unit().draws()) {
                supply(node, stream(node.outlets().get(0)).flow());
            }
            balances.unit(states(node.inlets()), states(node.outlets()), energyIn[i]);
        }
    }

    private void supply(Node drawing, double flow) {
        supplies.of(drawing).forEach(stream -> streams.computeIfPresent(stream, (key, state) -> state.withFlow(flow)));
    }

    private void checkOutlet(
            Node node, int outlet, StreamState state, IntFunction<StreamState> view, Findings findings) {
        Port port = node.unit().outlets().get(outlet);
        Findings here = findings.at(port.keys().toArray(String[]::new));
        if (!Double.isFinite(state.enthalpyFlow() + state.pressure())) {
            here.error(
                    "overflow", "the state of {} cannot be computed; check the sizes and their units", port.stream());
        } else if (state.flow() > 0 && state.pressure() > 0) {
            state.fluid().check(state.enthalpy(), state.pressure(), here);
            if (!state.fluid().changesPhase() && findings.errors().isEmpty()) {
                IntStream.range(0, node.inlets().size())
                        .filter(inlet -> node.unit().passes(inlet, outlet))
                        .forEach(inlet -> checkPhase(view.apply(node.inlets().get(inlet)), state, here));
            }
        } else if (state.flow() > 0) {
            IntStream.range(0, node.inlets().size())
                    .filter(inlet -> node.unit().passes(inlet, outlet))
                    .mapToDouble(inlet -> view.apply(node.inlets().get(inlet)).pressure())
                    .min()
                    .stream()
                    .filter(arriving -> arriving > 0)
                    .forEach(arriving -> here.error(
                            "negative-pressure",
                            "the pressure drop to {} is {}, more than the {} absolute that the stream arrives with;"
                                    + " raise the pressure upstream, or lower the drop",
                            port.stream(),
                            Dimension.PRESSURE_DIFFERENCE.of(arriving - state.pressure()),
                            Dimension.PRESSURE_DIFFERENCE.of(arriving)));
        }
    }

    /** A mixture that is sound at both ends may still have boiled or condensed between them. */
    private static void checkPhase(StreamState in, StreamState out, Findings findings) {
        if (in.flow() > 0
                && in.fluid().equals(out.fluid())
                && EnumSet.of(in.phase(), out.phase()).equals(EnumSet.of(Phase.LIQUID, Phase.VAPOUR))) {
            findings.error(
                    "mixture-phase",
                    "the mixture {} would {} here, and has no curve to say how; define it as a fluid with a curve, or change its pressure or temperature",
                    in.fluid().name(),
                    in.phase() == Phase.LIQUID ? "boil" : "condense");
        }
    }

    private Solution collect(Set<String> feeds, List<Unit> units, Solution.Balance balance) {
        Map<String, StreamState> named = new LinkedHashMap<>();
        Map<String, Solution.UnitResult> solved = new LinkedHashMap<>();
        List<Notice> warnings = new ArrayList<>();
        for (String feed : feeds) {
            StreamState state = stream(topology.number(feed));
            Findings findings = Findings.about(feed, "feeds", feed);
            state.fluid().check(state.enthalpy(), state.pressure(), findings);
            warnings.addAll(findings.warnings());
            named.put(feed, state);
        }
        for (Unit unit : units) {
            Findings findings = results.get(unit.name());
            if (findings != null) {
                unit.outlets().forEach(port -> named.put(port.stream(), stream(topology.number(port.stream()))));
                solved.put(unit.name(), new Solution.UnitResult(unit, findings.figures()));
                warnings.addAll(findings.warnings());
            }
        }
        warnings.addAll(Heights.warnings(topology));
        return new Solution(
                Collections.unmodifiableMap(named),
                Collections.unmodifiableMap(solved),
                List.copyOf(recycles),
                method,
                evaluations,
                balance,
                List.copyOf(warnings),
                List.copyOf(errors));
    }

    private StreamState stream(int number) {
        return requireNonNull(streams.get(number));
    }

    private List<StreamState> states(List<Integer> numbers) {
        return numbers.stream().map(this::stream).toList();
    }
}
