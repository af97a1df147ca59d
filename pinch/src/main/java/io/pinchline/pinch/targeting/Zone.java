package io.pinchline.pinch.targeting;

import io.pinchline.pinch.problem.Match;
import io.pinchline.pinch.problem.PinchProblem;
import io.pinchline.pinch.problem.ProcessStream;
import io.pinchline.pinch.problem.Utility;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The targets of one part of a site that exchanges no heat with the rest, in W.
 *
 * @param name empty for the streams that have no zone
 * @param utilityCost money a year, if the utilities have prices and can serve the zone alone
 */
public record Zone(
        String name,
        int streams,
        double hotUtility,
        double coldUtility,
        double heatRecovery,
        List<Pinch> pinches,
        OptionalDouble utilityCost) {
    /** Empty if no stream has a zone. */
    public static List<Zone> of(PinchProblem problem) {
        if (problem.streams().stream().allMatch(stream -> stream.zone().isEmpty())) {
            return List.of();
        }
        return problem.streams().stream()
                .collect(Collectors.groupingBy(
                        stream -> stream.zone().orElse(""), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(zone -> of(zone.getKey(), part(problem, zone.getValue())))
                .toList();
    }

    private static PinchProblem part(PinchProblem whole, List<ProcessStream> streams) {
        Set<String> names = Stream.concat(
                        streams.stream().map(ProcessStream::name),
                        whole.utilities().stream().map(Utility::name))
                .collect(Collectors.toSet());
        Set<Match> forbidden = new LinkedHashSet<>(whole.forbidden());
        forbidden.removeIf(match -> !names.contains(match.hot()) || !names.contains(match.cold()));
        return new PinchProblem(whole.dtmin(), streams, whole.utilities(), forbidden);
    }

    private static Zone of(String name, PinchProblem alone) {
        EnergyTargets energy = EnergyTargets.of(alone);
        LeastUtilities least = LeastUtilities.of(alone);
        UtilityLoads loads = UtilityLoads.of(alone);
        return new Zone(
                name,
                alone.streams().size(),
                least.hot(),
                least.cold(),
                Math.max(0, energy.heatRecovery() - least.penalty()),
                energy.pinches(),
                loads.errors().isEmpty() ? loads.cost() : OptionalDouble.empty());
    }
}
