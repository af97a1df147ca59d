package io.pinchline.app.bridge;

import io.pinchline.engine.fluid.StreamState;
import io.pinchline.flowsheet.solver.Solution;
import io.pinchline.flowsheet.unit.Exchanger;
import io.pinchline.flowsheet.unit.Heater;
import io.pinchline.flowsheet.unit.Port;
import io.pinchline.flowsheet.unit.Separator;
import io.pinchline.flowsheet.unit.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A solution as pinch analysis needs it. A reboiler with two outlets becomes an exchanger and a separator, so that its
 * heat goes into one stream. An exchanger with a utility on one side becomes a heater or a cooler, and the utility's own
 * units are left out.
 */
final class Unfolding {
    private final Solution solution;
    private final Set<String> utilities;
    private final Map<String, StreamState> streams;
    private final Map<String, Solution.UnitResult> units = new LinkedHashMap<>();

    private Unfolding(Solution solution, Set<String> utilityFeeds) {
        this.solution = solution;
        streams = new LinkedHashMap<>(solution.streams());
        utilities = reachedOnlyFrom(utilityFeeds);
    }

    static Solution of(Solution solution, Set<String> utilityFeeds) {
        Unfolding unfolding = new Unfolding(solution, utilityFeeds);
        solution.units().values().forEach(unfolding::add);
        return new Solution(
                unfolding.streams,
                unfolding.units,
                solution.recycles(),
                solution.method(),
                solution.unitEvaluations(),
                solution.balance(),
                solution.warnings(),
                solution.errors());
    }

    private Set<String> reachedOnlyFrom(Set<String> feeds) {
        Map<String, List<String>> next = new HashMap<>();
        Set<String> others = new HashSet<>(streams.keySet());
        for (Solution.UnitResult result : solution.units().values()) {
            List<Port> inlets = result.unit().inlets();
            List<Port> outlets = result.unit().outlets();
            for (int k = 0; k < outlets.size(); k++) {
                others.remove(outlets.get(k).stream());
                for (int i = 0; i < inlets.size(); i++) {
                    if (result.unit().passes(i, k)) {
                        next.computeIfAbsent(inlets.get(i).stream(), key -> new ArrayList<>())
                                .add(outlets.get(k).stream());
                    }
                }
            }
        }
        others.removeAll(feeds);
        Set<String> reached = downstream(feeds, next);
        reached.removeAll(downstream(others, next));
        return reached;
    }

    static Set<String> downstream(Set<String> starts, Map<String, List<String>> next) {
        Set<String> reached = new HashSet<>(starts);
        Deque<String> queue = new ArrayDeque<>(starts);
        while (!queue.isEmpty()) {
            next.getOrDefault(queue.remove(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(queue::add);
        }
        return reached;
    }

    private void add(Solution.UnitResult result) {
        Unit unit = result.unit();
        if (unit.outlets().stream().allMatch(port -> utilities.contains(port.stream()))) {
            return;
        }
        if (unit instanceof Exchanger exchanger) {
            add(exchanger, result);
        } else {
            units.put(unit.name(), result);
        }
    }

    private void add(Exchanger unit, Solution.UnitResult result) {
        String name = unit.name();
        double duty = result.value("duty");
        boolean heats = unit.draws() || utilities.contains(unit.hotIn());
        if (utilities.contains(unit.coldIn())) {
            if (!heats) {
                units.put(
                        name,
                        new Solution.UnitResult(supplying(name, unit.hotIn(), unit.hotOut(), -duty), result.figures()));
            }
            return;
        }
        String out = unit.coldLiquid().isEmpty() ? unit.coldOut() : fresh(name + " outlet", streams.keySet());
        units.put(
                name,
                heats
                        ? new Solution.UnitResult(supplying(name, unit.coldIn(), out, duty), result.figures())
                        : new Solution.UnitResult(
                                new Exchanger(name, unit.hotIn(), unit.hotOut(), unit.coldIn(), out, unit.model()),
                                result.figures()));
        unit.coldLiquid().ifPresent(liquid -> {
            streams.put(out, solution.stream(unit.coldIn()).after(duty, result.value("cold.pressure_drop")));
            String vessel = fresh(name + " vessel", solution.units().keySet());
            units.put(vessel, new Solution.UnitResult(new Separator(vessel, out, unit.coldOut(), liquid), List.of()));
        });
    }

    private static Unit supplying(String name, String in, String out, double heat) {
        return heat >= 0
                ? Heater.heater(name, in, out, Heater.Setting.DUTY, heat)
                : Heater.cooler(name, in, out, Heater.Setting.DUTY, -heat);
    }

    private static String fresh(String name, Set<String> taken) {
        return taken.contains(name) ? fresh(name + "'", taken) : name;
    }
}
