package io.pinchline.flowsheet.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** The graph algorithms that the solver needs. None recurses, and none depends on hashing. */
final class Graphs {
    private Graphs() {}

    static BitSet reachable(Digraph graph, Collection<Integer> starts) {
        BitSet found = new BitSet();
        int[] queue = new int[graph.size()];
        starts.forEach(start -> spread(graph, start, found, queue));
        return found;
    }

    /** The strongly connected components, each sorted, every one before those that it leads to, and otherwise by their lowest vertex. */
    static List<List<Integer>> components(Digraph graph) {
        int[] leader = leaders(graph);
        Digraph members = members(leader);
        int[] waiting = new int[graph.size()];
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            for (int i = 0; i < graph.outDegree(vertex); i++) {
                int to = leader[graph.successor(vertex, i)];
                waiting[to] += to == leader[vertex] ? 0 : 1;
            }
        }
        PriorityQueue<Integer> ready = new PriorityQueue<>();
        IntStream.range(0, graph.size())
                .filter(vertex -> leader[vertex] == vertex && waiting[vertex] == 0)
                .forEach(ready::add);
        List<List<Integer>> ordered = new ArrayList<>();
        while (!ready.isEmpty()) {
            int next = ready.remove();
            List<Integer> component = members.successors(next).boxed().toList();
            ordered.add(component);
            for (int vertex : component) {
                for (int i = 0; i < graph.outDegree(vertex); i++) {
                    int to = leader[graph.successor(vertex, i)];
                    if (to != next && --waiting[to] == 0) {
                        ready.add(to);
                    }
                }
            }
        }
        return ordered;
    }

    /** The components that hold a cycle, by their lowest vertex. */
    static List<List<Integer>> cycles(Digraph graph) {
        Digraph members = members(leaders(graph));
        return IntStream.range(0, graph.size())
                .filter(vertex -> members.outDegree(vertex) > 1
                        || (members.outDegree(vertex) == 1
                                && graph.successors(vertex).anyMatch(to -> to == vertex)))
                .mapToObj(vertex -> members.successors(vertex).boxed().toList())
                .toList();
    }

    /** Reverse post-order from one vertex: only an edge that closes a cycle points backwards in it. */
    static List<Integer> depthFirstOrder(Digraph graph, int start) {
        int[] finished = postOrder(graph, start, start + 1);
        return IntStream.rangeClosed(1, finished.length)
                .mapToObj(i -> finished[finished.length - i])
                .toList();
    }

    /** The lowest vertex of each vertex's component, by Kosaraju's two walks. */
    private static int[] leaders(Digraph graph) {
        int[] finished = postOrder(graph, 0, graph.size());
        Digraph reversed = graph.reversed();
        BitSet found = new BitSet();
        int[] queue = new int[graph.size()];
        int[] leader = new int[graph.size()];
        for (int i = finished.length - 1; i >= 0; i--) {
            int count = spread(reversed, finished[i], found, queue);
            Arrays.sort(queue, 0, count);
            for (int k = 0; k < count; k++) {
                leader[queue[k]] = queue[0];
            }
        }
        return leader;
    }

    /** From each leader to the vertices of its component. */
    private static Digraph members(int[] leader) {
        Digraph.Builder members = new Digraph.Builder(leader.length);
        for (int vertex = 0; vertex < leader.length; vertex++) {
            members.add(leader[vertex], vertex);
        }
        return members.build();
    }

    /** Walks breadth-first over what is not yet found, leaves that in the queue, and returns how many they are. */
    private static int spread(Digraph graph, int start, BitSet found, int[] queue) {
        if (found.get(start)) {
            return 0;
        }
        found.set(start);
        queue[0] = start;
        int count = 1;
        for (int next = 0; next < count; next++) {
            for (int i = 0; i < graph.outDegree(queue[next]); i++) {
                int to = graph.successor(queue[next], i);
                if (!found.get(to)) {
                    found.set(to);
                    queue[count++] = to;
                }
            }
        }
        return count;
    }

    /** The vertices as depth-first walks from a range of starts finish with them. A vertex's last edge is taken first. */
    private static int[] postOrder(Digraph graph, int firstStart, int endOfStarts) {
        IntStream.Builder finished = IntStream.builder();
        BitSet found = new BitSet();
        int[] taken = new int[graph.size()];
        int[] path = new int[graph.size()];
        for (int start = firstStart; start < endOfStarts; start++) {
            int depth = found.get(start) ? 0 : 1;
            path[0] = start;
            found.set(start);
            while (depth > 0) {
                int vertex = path[depth - 1];
                if (taken[vertex] == graph.outDegree(vertex)) {
                    finished.add(vertex);
                    depth--;
                } else {
                    int to = graph.successor(vertex, graph.outDegree(vertex) - ++taken[vertex]);
                    if (!found.get(to)) {
                        found.set(to);
                        path[depth++] = to;
                    }
                }
            }
        }
        return finished.build().toArray();
    }
}
