package io.pinchline.flowsheet.solver;

import io.pinchline.engine.notice.Notice;
import io.pinchline.engine.quantity.Dimension;
import io.pinchline.flowsheet.unit.Piping;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds pipes whose rises contradict each other, as round a loop that only falls. All other units are level. */
final class Heights {
    /** In m. */
    private static final double TOLERANCE = 0.1;

    /** A forest of streams: each has a height above its parent. */
    private final int[] parents;

    private final double[] heights;

    private Heights(int streams) {
        parents = IntStream.range(0, streams).toArray();
        heights = new double[streams];
    }

    static List<Notice> warnings(Topology topology) {
        List<Node> sloping =
                topology.nodes().stream().filter(node -> rise(node) != 0).toList();
        if (sloping.isEmpty()) {
            return List.of();
        }
        Heights known = new Heights(topology.streamCount());
        Digraph level = topology.streamGraph(topology.nodes(), (node, in, out) -> rise(node) == 0);
        IntStream.range(0, level.size()).forEach(from -> level.successors(from).forEach(to -> known.join(from, to, 0)));
        List<Notice> warnings = new ArrayList<>();
        for (Node pipe : sloping) {
            double gap = known.join(pipe.inlets().get(0), pipe.outlets().get(0), rise(pipe));
            if (Math.abs(gap) > TOLERANCE) {
                warnings.add(Notice.of(
                        "heights-disagree",
                        List.of("units", pipe.unit().name(), "rise"),
                        "{}: round its loop, or against the branch beside it, the rises miss each other by {}, so the pressures and any pump's head are off by that; give the other leg a pipe with its rise",
                        pipe.unit().name(),
                        Dimension.LENGTH.of(Math.abs(gap))));
            }
        }
        return warnings;
    }

    private static double rise(Node node) {
        return node.unit() instanceof Piping pipe ? pipe.run().rise() : 0;
    }

    /** Sets one stream so far above another, and returns by how much that misses what was known. */
    private double join(int from, int to, double rise) {
        int lower = root(from);
        int upper = root(to);
        double gap = heights[from] + rise - heights[to];
        if (lower == upper) {
            return gap;
        }
        parents[upper] = lower;
        heights[upper] = gap;
        return 0;
    }

    /** Afterwards the stream hangs from its root, whose own height is zero. */
    private int root(int stream) {
        while (parents[parents[stream]] != parents[stream]) {
            heights[stream] += heights[parents[stream]];
            parents[stream] = parents[parents[stream]];
        }
        return parents[stream];
    }
}
