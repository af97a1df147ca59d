package io.pinchline.app.bridge;

import io.pinchline.engine.fluid.StreamState;
import io.pinchline.flowsheet.solver.Solution;
import io.pinchline.flowsheet.unit.Exchanger;
import io.pinchline.flowsheet.unit.Heater;
import io.pinchline.flowsheet.unit.Separator;
import io.pinchline.flowsheet.unit.Unit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A solution as pinch analysis needs it. A reboiler with two outlets becomes an exchanger and a separator, so that its
 * heat goes into one stream. A unit that draws steam as it needs it becomes a heater, since such steam is a utility.
 */
final class Unfolding {
    private Unfolding() {}

    static Solution of(Solution solution) {
        Map<String, StreamState> streams = new LinkedHashMap<>(solution.streams());
        Map<String, Solution.UnitResult> units = new LinkedHashMap<>();
        solution.units().forEach((name, result) -> {
            if (!(result.unit() instanceof Exchanger unit)) {
                units.put(name, result);
                return;
            }
            double duty = result.value("duty");
            String out = unit.coldLiquid().isEmpty() ? unit.coldOut() : fresh(name + " outlet", streams.keySet());
            Unit transfer = unit.draws()
                    ? Heater.heater(name, unit.coldIn(), out, Heater.Setting.DUTY, duty)
                    : new Exchanger(name, unit.hotIn(), unit.hotOut(), unit.coldIn(), out, unit.model());
            units.put(
                    name,
                    new Solution.UnitResult(
                            transfer,
                            result.figures().stream()
                                    .filter(figure ->
                                            !unit.draws() || !figure.key().equals("min_approach"))
                                    .toList()));
            unit.coldLiquid().ifPresent(liquid -> {
                streams.put(out, solution.stream(unit.coldIn()).after(duty, result.value("cold.pressure_drop")));
                String vessel = fresh(name + " vessel", solution.units().keySet());
                units.put(
                        vessel, new Solution.UnitResult(new Separator(vessel, out, unit.coldOut(), liquid), List.of()));
            });
        });
        return new Solution(
                streams,
                units,
                solution.recycles(),
                solution.method(),
                solution.unitEvaluations(),
                solution.balance(),
                solution.warnings(),
                solution.errors());
    }

    private static String fresh(String name, Set<String> taken) {
        return taken.contains(name) ? fresh(name + "'", taken) : name;
    }
}
