package io.pinchline.flowsheet.solver;

import io.pinchline.flowsheet.unit.Valve;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The streams whose flow is set by the unit that draws them: a feed, and what valves make of it on the way. */
final class Supplies {
    private final Topology topology;
    private final Map<Integer, Node> producers = new HashMap<>();

    Supplies(Topology topology) {
        this.topology = topology;
        topology.nodes().forEach(node -> node.outlets().forEach(stream -> producers.put(stream, node)));
    }

    /** From the unit's first inlet back to the feed; empty if anything but valves lies between. */
    List<Integer> of(Node drawing) {
        List<Integer> streams = new ArrayList<>(List.of(drawing.inlets().get(0)));
        Node producer = producers.get(streams.get(0));
        while (producer != null && producer.unit() instanceof Valve && streams.size() <= topology.streamCount()) {
            streams.add(producer.inlets().get(0));
            producer = producers.get(producer.inlets().get(0));
        }
        return producer == null ? streams : List.of();
    }
}
