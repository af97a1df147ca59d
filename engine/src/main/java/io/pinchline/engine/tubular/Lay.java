package io.pinchline.engine.tubular;

import io.pinchline.engine.exchanger.FlowPattern;
import io.pinchline.engine.exchanger.Role;

/**
 * How a unit's two streams lie against each other, as far as its zones need to know.
 *
 * @param twoPassShells shells in series with an even number of tube passes; zero for any other pattern
 * @param hotInShell for such shells
 */
record Lay(boolean sameDirection, boolean pooled, int twoPassShells, boolean hotInShell) {
    static final Lay COUNTER = of(FlowPattern.counter());

    static Lay of(FlowPattern pattern) {
        return new Lay(pattern.equals(FlowPattern.parallel()), pattern.equals(FlowPattern.pool()), 0, false);
    }

    static Lay twoPass(int shells, Role shellSide) {
        return new Lay(false, false, shells, shellSide == Role.HOT);
    }
}
