package io.pinchline.flowsheet.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An order of a graph's vertices in which its matrix fills in little as it is factorised. A narrow graph, such as a train, is taken
 * breadth-first from a far end and reversed (Cuthill-McKee). A wide one is cut across its middle, and the cut comes after the parts, which
 * are ordered in the same way (George and Liu's nested dissection). A part is at most half of the whole, so the recursion is shallow.
 */
final class Dissection {
    /** A graph is narrow if no more vertices than this lie across its middle. */
    private static final int NARROW = 8;

    /** A cut becomes dense, so it may be only this many times the root of the whole. Many branches side by side are not cut. */
    private static final double WIDEST = 4;

    private final Digraph graph;
    private final List<Integer> order = new ArrayList<>();

    /** The vertices that have their place, or are in a cut. */
    private final BitSet taken = new BitSet();

    /** Each vertex's distance from the start of the last walk that met it, and that walk's number. */
    private final int[] levels;

    private final int[] walkOf;
    private final int[] queue;
    private int walks;

    private Dissection(Digraph directed) {
        graph = directed.undirected();
        levels = new int[graph.size()];
        walkOf = new int[graph.size()];
        queue = new int[graph.size()];
    }

    static List<Integer> order(Digraph graph) {
        Dissection dissection = new Dissection(graph);
        IntStream.range(0, graph.size()).forEach(dissection::place);
        return dissection.order;
    }

    /** Places the part that holds this vertex, unless that is done. */
    private void place(int member) {
        if (taken.get(member)) {
            return;
        }
        int[] part = Arrays.copyOf(queue, walk(queue[walk(member) - 1]));
        int middle = levels[part[part.length / 2]];
        int[] across =
                Arrays.stream(part).filter(vertex -> levels[vertex] == middle).toArray();
        int[] last = across.length > NARROW && across.length < WIDEST * Math.sqrt(part.length) ? across : part;
        Arrays.stream(last).forEach(taken::set);
        Arrays.stream(part).forEach(this::place);
        for (int i = last.length - 1; i >= 0; i--) {
            order.add(last[i]);
        }
    }

    /** Walks breadth-first over what is not taken, leaves that in the queue, and returns how many they are. */
    private int walk(int start) {
        walkOf[start] = ++walks;
        levels[start] = 0;
        queue[0] = start;
        int count = 1;
        for (int next = 0; next < count; next++) {
            int from = queue[next];
            for (int i = 0; i < graph.outDegree(from); i++) {
                int to = graph.successor(from, i);
                if (walkOf[to] != walks && !taken.get(to)) {
                    walkOf[to] = walks;
                    levels[to] = levels[from] + 1;
                    queue[count++] = to;
                }
            }
        }
        return count;
    }
}
