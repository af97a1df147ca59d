package io.pinchline.app.bench;

import io.pinchline.engine.exchanger.Conductance;
import io.pinchline.engine.exchanger.FlowPattern;
import io.pinchline.engine.exchanger.HeatExchanger;
import io.pinchline.engine.fluid.Fluid;
import io.pinchline.engine.fluid.Phase;
import io.pinchline.engine.fluid.Property;
import io.pinchline.engine.fluid.StreamState;
import io.pinchline.flowsheet.solver.Flowsheet;
import io.pinchline.flowsheet.unit.Exchanger;
import io.pinchline.flowsheet.unit.Mixer;
import io.pinchline.flowsheet.unit.Splitter;
import io.pinchline.flowsheet.unit.Unit;
import io.pinchline.pinch.problem.Kind;
import io.pinchline.pinch.problem.PinchProblem;
import io.pinchline.pinch.problem.ProcessStream;
import io.pinchline.pinch.problem.Segment;
import io.pinchline.pinch.problem.Utility;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Flowsheets of any size. */
final class Plants {
    private static final Fluid OIL = Fluid.withCp("oil", 2000);

    private Plants() {}

    /** Counter-current, with ten transfer units in all. */
    static Flowsheet train(int units, Fluid fluid) {
        Map<String, StreamState> feeds = Map.of(
                "h0", StreamState.at(fluid, 1, 423.15, 1e6), "c" + units, StreamState.at(fluid, 1.2, 293.15, 1e6));
        HeatExchanger each = HeatExchanger.of(Conductance.of(
                FlowPattern.counter(), 10 * fluid.property(Property.CP, 350, 1e6, Phase.LIQUID) / units));
        return new Flowsheet(
                feeds,
                IntStream.range(0, units)
                        .mapToObj(i -> new Exchanger("E" + i, "h" + i, "h" + (i + 1), "c" + (i + 1), "c" + i, each))
                        .toList());
    }

    static Flowsheet train(int units) {
        return train(units, OIL);
    }

    /**
     * Hot streams run along the rows and cold ones along the columns, each the other way from its neighbours, so that all is one loop.
     * Every exchanger has a bypass on its hot side.
     */
    static Flowsheet mesh(int side) {
        Map<String, StreamState> feeds = new LinkedHashMap<>();
        List<Unit> units = new ArrayList<>();
        HeatExchanger each = HeatExchanger.of(Conductance.of(FlowPattern.counter(), 300));
        for (int row = 0; row < side; row++) {
            feeds.put("h" + row + "/0", StreamState.at(OIL, 1, 420 + row, 1e6));
            feeds.put("c" + row + "/0", StreamState.at(OIL, 1.2, 290 + row, 1e6));
            for (int column = 0; column < side; column++) {
                int along = row % 2 == 0 ? column : side - 1 - column;
                int down = column % 2 == 0 ? row : side - 1 - row;
                String cell = row + "/" + column;
                units.add(new Splitter(
                        "S" + cell,
                        "h" + row + "/" + along,
                        List.of(Splitter.Branch.fraction("by" + cell, 0.2), Splitter.Branch.rest("in" + cell))));
                units.add(new Exchanger(
                        "E" + cell,
                        "in" + cell,
                        "out" + cell,
                        "c" + column + "/" + down,
                        "c" + column + "/" + (down + 1),
                        each));
                units.add(new Mixer("M" + cell, List.of("by" + cell, "out" + cell), "h" + row + "/" + (along + 1)));
            }
        }
        return new Flowsheet(feeds, units);
    }

    /** Half hot and half cold, with four utilities. */
    static PinchProblem site(int streams) {
        Random random = new Random(streams);
        OptionalDouble none = OptionalDouble.empty();
        List<ProcessStream> all = IntStream.range(0, streams)
                .mapToObj(i -> {
                    double low = 310 + 250 * random.nextDouble();
                    double high = low + 5 + 100 * random.nextDouble();
                    boolean hot = i % 2 == 0;
                    return ProcessStream.of(
                            "S" + i,
                            hot ? Kind.HOT : Kind.COLD,
                            new Segment(
                                    hot ? high : low,
                                    hot ? low : high,
                                    (high - low) * 1e4 * random.nextDouble(),
                                    none,
                                    OptionalDouble.of(500)));
                })
                .toList();
        BiFunction<Kind, Double, Utility> utility = (kind, temperature) -> new Utility(
                kind + " " + temperature,
                Set.of(kind),
                temperature,
                temperature,
                OptionalDouble.of(Math.abs(temperature - 400) / 2000),
                none,
                OptionalDouble.of(2000),
                none,
                none);
        return new PinchProblem(
                10,
                all,
                List.of(
                        utility.apply(Kind.HOT, 700.0),
                        utility.apply(Kind.HOT, 600.0),
                        utility.apply(Kind.COLD, 330.0),
                        utility.apply(Kind.COLD, 290.0)),
                Set.of());
    }
}
