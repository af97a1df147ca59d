package io.pinchline.engine.exchanger;

import io.pinchline.engine.internal.api.Internal;

/** The two sides of an exchanger. */
public enum Role {
    HOT,
    COLD;

    /** The side's key in a case file and in results.
     *
     * @hidden
     */
    @Internal
    public String key() {
        return this == HOT ? "hot" : "cold";
    }

    public Role other() {
        return this == HOT ? COLD : HOT;
    }

    /** The one of the two values that belongs to this side.
     *
     * @hidden
     */
    @Internal
    public <T> T pick(T hot, T cold) {
        return this == HOT ? hot : cold;
    }
}
