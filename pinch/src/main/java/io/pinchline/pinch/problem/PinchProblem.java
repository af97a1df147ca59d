package io.pinchline.pinch.problem;

import io.pinchline.engine.internal.Require;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Streams to be brought to their targets, and the utilities that may help.
 *
 * @param dtmin in K; each stream and utility without a contribution of its own takes half of it
 * @param forbidden pairs between which no heat may pass
 */
public record PinchProblem(double dtmin, List<ProcessStream> streams, List<Utility> utilities, Set<Match> forbidden) {
    public PinchProblem {
        Require.notNegative("dtmin", dtmin);
        streams = List.copyOf(streams);
        utilities = List.copyOf(utilities);
        forbidden = Collections.unmodifiableSet(new LinkedHashSet<>(forbidden));
        Require.count("the number of streams", streams.size());
        Map<String, Set<Kind>> kinds = new HashMap<>();
        BiConsumer<String, Set<Kind>> name = (each, roles) -> {
            if (kinds.put(each, roles) != null) {
                throw new IllegalArgumentException("two streams or utilities are named " + each + "; rename one");
            }
        };
        utilities.forEach(utility -> name.accept(utility.name(), utility.kinds()));
        streams.forEach(stream -> name.accept(stream.name(), Set.of(stream.kind())));
        for (Match match : forbidden) {
            if (!kinds.getOrDefault(match.hot(), Set.of()).contains(Kind.HOT)
                    || !kinds.getOrDefault(match.cold(), Set.of()).contains(Kind.COLD)) {
                throw new IllegalArgumentException("the forbidden " + match
                        + " must name a hot stream or utility of the problem, and then a cold one");
            }
        }
    }

    public PinchProblem(double dtmin, List<ProcessStream> streams) {
        this(dtmin, streams, List.of(), Set.of());
    }

    public PinchProblem withDtmin(double value) {
        return new PinchProblem(value, streams, utilities, forbidden);
    }

    public PinchProblem withUtilities(List<Utility> value) {
        return new PinchProblem(dtmin, streams, value, forbidden);
    }

    public double contribution(Segment segment) {
        return segment.dtContribution().orElse(dtmin / 2);
    }

    /** What is added to a segment's temperatures to put hot and cold on one scale. */
    public double shift(Kind kind, Segment segment) {
        return kind == Kind.HOT ? -contribution(segment) : contribution(segment);
    }

    /** The heat that all streams of one kind give or take, in W. */
    public double duty(Kind kind) {
        return streams.stream()
                .filter(stream -> stream.kind() == kind)
                .mapToDouble(ProcessStream::duty)
                .sum();
    }
}
