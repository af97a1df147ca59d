package io.pinchline.engine.internal.wall;

import io.pinchline.engine.exchanger.FlowPattern;
import io.pinchline.engine.exchanger.Role;

/**
 * How a unit's two streams lie against each other, as far as its zones need to know.
 *
 * @param twoPassShells shells in series with an even number of tube passes; zero for any other pattern
 * @param hotInShell for such shells
 */
public record Lay(boolean sameDirection, boolean pooled, int twoPassShells, boolean hotInShell) {
    public static final Lay COUNTER = of(FlowPattern.counter());

    public static Lay of(FlowPattern pattern) {
        return new Lay(pattern.equals(FlowPattern.parallel()), pattern.equals(FlowPattern.pool()), 0, false);
    }

    public static Lay twoPass(int shells, Role shellSide) {
        return new Lay(false, false, shells, shellSide == Role.HOT);
    }
}
