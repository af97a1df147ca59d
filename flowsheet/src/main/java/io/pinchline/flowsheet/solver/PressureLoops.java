package io.pinchline.flowsheet.solver;

import io.pinchline.engine.fluid.StreamState;
import io.pinchline.engine.notice.Findings;
import io.pinchline.engine.quantity.Dimension;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Loops that pass no pump or valve. A mixer has the lowest pressure of its inlets, and around such a loop any pressure
 * up to that of the lowest stream coming in satisfies that rule. The highest is meant, so the loop's mixers are anchored
 * to the incoming streams. That leaves one solution, which no guess can change; if the loop turns out to lose pressure,
 * it has none.
 */
final class PressureLoops {
    private PressureLoops() {}

    static List<Node> anchor(List<Node> nodes, Topology topology) {
        Digraph follows = topology.streamGraph(
                nodes,
                (node, in, out) -> !node.unit().setsPressure()
                        && (topology.isWet(node.inlets().get(in))
                                || !topology.isWet(node.outlets().get(out))));
        Digraph sources = follows.reversed();
        Map<Integer, List<Integer>> anchorsByStream = new HashMap<>();
        for (List<Integer> loop : Graphs.cycles(follows)) {
            Set<Integer> inside = new HashSet<>(loop);
            List<Integer> incoming = loop.stream()
                    .flatMap(stream -> sources.successors(stream).boxed())
                    .filter(stream -> !inside.contains(stream))
                    .toList();
            loop.stream()
                    .filter(stream -> sources.outDegree(stream) > 1)
                    .forEach(stream -> anchorsByStream.put(stream, incoming));
        }
        return nodes.stream()
                .map(node -> new Node(
                        node.unit(),
                        node.inlets(),
                        anchorsByStream.getOrDefault(node.outlets().get(0), List.of()),
                        node.outlets()))
                .toList();
    }

    /** Reports an anchored mixer to which a stream comes back with less pressure than it left with. */
    static void check(
            Node node, List<Node> block, Topology topology, IntFunction<StreamState> streams, Findings findings) {
        if (node.anchors().isEmpty()) {
            return;
        }
        double pressure = node.anchoredPressure(streams);
        for (int inlet : node.inlets()) {
            StreamState state = streams.apply(inlet);
            if (state.flow() > 0 && state.pressure() < pressure - 1e-9 * Math.abs(pressure)) {
                findings.error(
                        "loop-loses-pressure",
                        "the loop through {} loses pressure and has no pump: {} comes back {} below the mixer's"
                                + " outlet; add a pump to the loop",
                        Node.names(block),
                        topology.name(inlet),
                        Dimension.PRESSURE_DIFFERENCE.of(pressure - state.pressure()));
            }
        }
    }
}
