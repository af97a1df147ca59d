package io.pinchline.app.report;

import io.pinchline.app.casefile.Case;
import io.pinchline.app.source.Located;
import io.pinchline.app.study.MethodComparison;
import io.pinchline.engine.fluid.Fluid;
import io.pinchline.engine.fluid.StreamState;
import io.pinchline.engine.internal.Names;
import io.pinchline.flowsheet.solver.Solution;
import java.util.List;
import java.util.Map;

/**
 * A solved flowsheet. Units are shown by the keys of their figures, so a new kind of equipment needs no change here.
 *
 * @param details whether the text also lists every figure of every unit
 */
public record RunReport(Case input, Solution solution, boolean details, MethodComparison methods) implements Report {
    @Override
    public List<Located> warnings() {
        return input.warningsWith(solution.warnings());
    }

    @Override
    public List<Located> errors() {
        return input.locate(solution.errors());
    }

    @Override
    public String text(Display display) {
        return new RunText(this, display).text();
    }

    @Override
    public void addTo(Json json) {
        json.put("title", input.title());
        Json streams = json.object("streams");
        solution.streams().forEach((name, state) -> stream(state, streams.object(name)));
        Json units = json.object("units");
        solution.units()
                .forEach((name, result) ->
                        units.object(name).put("type", result.unit().type()).putFigures(result.figures()));
        methods.units()
                .forEach((name, byMethod) -> byMethod.forEach((method, findings) -> units.object(name)
                        .object("methods")
                        .object(Names.of(method))
                        .putFigures(findings.figures())));
        json.object("solver")
                .put("method", Names.of(solution.method()))
                .put(
                        "tears",
                        solution.recycles().stream()
                                .flatMap(loop -> loop.tears().stream())
                                .toList())
                .put(
                        "passes",
                        Math.max(
                                1,
                                solution.recycles().stream()
                                        .mapToInt(Solution.Recycle::passes)
                                        .sum()))
                .put("unit_evaluations", solution.unitEvaluations())
                .put("loops", solution.recycles().stream().map(RunReport::loop).toList());
        if (solution.ok()) {
            json.object("balance")
                    .put("mass", solution.balance().mass())
                    .put("energy", solution.balance().energy());
        }
        json.putDefaults(input.defaults());
    }

    private static void stream(StreamState state, Json json) {
        json.put("fluid", state.fluid().name())
                .put("flow", state.flow())
                .put("temperature", state.temperature())
                .put("pressure", state.pressure())
                .put("vapour_fraction", state.vapourFraction())
                .put("enthalpy", state.enthalpy());
        Map<Fluid, Double> parts = state.fluid().parts();
        if (parts.size() > 1 && !state.fluid().changesPhase()) {
            parts.forEach((part, share) -> json.object("mass_fractions").put(part.name(), share));
        }
    }

    private static Json loop(Solution.Recycle loop) {
        return new Json()
                .put("units", loop.units())
                .put("tears", loop.tears())
                .put("passes", loop.passes())
                .put("converged", loop.error().isPresent())
                .put("error", loop.error());
    }
}
