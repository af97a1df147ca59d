package io.pinchline.pinch.problem;

import io.pinchline.engine.internal.Require;
import java.util.List;
import java.util.Optional;

/** A stream that must be cooled or heated, in segments from its supply to its target. */
public record ProcessStream(String name, Kind kind, List<Segment> segments, Optional<String> zone) {
    public ProcessStream {
        segments = List.copyOf(segments);
        Require.count("the segments of a stream", segments.size());
        for (Segment segment : segments) {
            if (kind == Kind.HOT ? segment.target() > segment.supply() : segment.target() < segment.supply()) {
                throw new IllegalArgumentException(
                        name + " is " + (kind == Kind.HOT ? "hot but warms" : "cold but cools"));
            }
        }
    }

    /** A stream of one segment, from temperatures in K and a heat-capacity flow in W/K. */
    public static ProcessStream of(String name, double supply, double target, double cpFlow) {
        if (supply == target) {
            throw new IllegalArgumentException(
                    name + " stays at one temperature; give it a kind and a segment with its duty");
        }
        Segment segment = new Segment(supply, target, cpFlow * Math.abs(supply - target));
        return of(name, supply > target ? Kind.HOT : Kind.COLD, segment);
    }

    public static ProcessStream of(String name, Kind kind, Segment... segments) {
        return new ProcessStream(name, kind, List.of(segments), Optional.empty());
    }

    public double supply() {
        return segments.get(0).supply();
    }

    public double target() {
        return segments.get(segments.size() - 1).target();
    }

    public double duty() {
        return segments.stream().mapToDouble(Segment::duty).sum();
    }
}
