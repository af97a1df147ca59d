package io.pinchline.pinch.network;

import io.pinchline.engine.internal.api.Internal;
import io.pinchline.pinch.problem.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The structure and duties of a network. Temperatures, areas and costs follow from them; see {@link CheckedNetwork}.
 *
 * @param routes one for each stream with a duty. A utility has one only if it passes exchangers in series; otherwise each
 *     of its exchangers takes it from supply to target
 */
public record Network(List<Transfer> transfers, List<Route> routes) {
    public Network {
        transfers = List.copyOf(transfers);
        routes = List.copyOf(routes);
    }

    /** One counter-flow exchanger, heater or cooler, with its duty in W. */
    public record Transfer(String hot, String cold, double duty) {
        public String name(Kind kind) {
            return kind == Kind.HOT ? hot : cold;
        }
    }

    /** The way of a stream from its supply to its target. */
    public record Route(String name, Kind kind, List<Step> steps) {}

    /** What a stream meets next. */
    public sealed interface Step {}

    /** An exchanger, by its place among the transfers. */
    public record Pass(int transfer) implements Step {}

    /** A division into branches, which are mixed again at its end. */
    public record Split(List<Branch> branches) implements Step {}

    /** One way through a split, with its share of the flow that reaches the split. */
    public record Branch(double share, List<Step> steps) {}

    /** The number of branches beyond the first, over all splits. */
    public int splits() {
        return routes.stream().mapToInt(route -> splits(route.steps)).sum();
    }

    /** This network with other duties. A transfer with none is taken out, and so is a branch that is then empty.
     *
     * @hidden
     */
    @Internal
    public Network with(double[] duties) {
        int[] places = new int[duties.length];
        List<Transfer> kept = new ArrayList<>();
        for (int i = 0; i < duties.length; i++) {
            places[i] = duties[i] > 0 ? kept.size() : -1;
            if (duties[i] > 0) {
                kept.add(new Transfer(transfers.get(i).hot, transfers.get(i).cold, duties[i]));
            }
        }
        return new Network(
                kept,
                routes.stream()
                        .map(route -> new Route(route.name, route.kind, tidy(route.steps, places)))
                        .toList());
    }

    /** The same network with no split of one branch, and none that is the whole of a branch of another.
     *
     * @hidden
     */
    @Internal
    public Network tidied() {
        return with(transfers.stream().mapToDouble(Transfer::duty).toArray());
    }

    private static List<Step> tidy(List<Step> steps, int[] places) {
        List<Step> kept = new ArrayList<>();
        for (Step step : steps) {
            if (step instanceof Pass pass && places[pass.transfer] >= 0) {
                kept.add(new Pass(places[pass.transfer]));
            } else if (step instanceof Split split) {
                List<Branch> branches = split.branches.stream()
                        .flatMap(branch -> flatten(branch.share, tidy(branch.steps, places)))
                        .toList();
                double total = branches.stream().mapToDouble(Branch::share).sum();
                if (branches.size() > 1) {
                    kept.add(new Split(branches.stream()
                            .map(branch -> new Branch(branch.share / total, branch.steps))
                            .toList()));
                } else {
                    branches.forEach(only -> kept.addAll(only.steps));
                }
            }
        }
        return List.copyOf(kept);
    }

    private static Stream<Branch> flatten(double share, List<Step> steps) {
        if (steps.size() == 1 && steps.get(0) instanceof Split inner) {
            return inner.branches.stream().map(branch -> new Branch(share * branch.share, branch.steps));
        }
        return steps.isEmpty() ? Stream.empty() : Stream.of(new Branch(share, steps));
    }

    private static int splits(List<Step> steps) {
        int count = 0;
        for (Step step : steps) {
            if (step instanceof Split split) {
                count += split.branches.stream()
                                .mapToInt(branch -> 1 + splits(branch.steps))
                                .sum()
                        - 1;
            }
        }
        return count;
    }
}
