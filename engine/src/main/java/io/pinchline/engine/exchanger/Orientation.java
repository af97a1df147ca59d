package io.pinchline.engine.exchanger;

/** How the tubes lie, which matters to a stream that boils or condenses. */
public enum Orientation {
    HORIZONTAL,
    /** A vapour condenses on its way down, and a liquid boils on its way up. */
    VERTICAL,
    /** Upright, with the vapour rising in the tubes against its condensate. */
    REFLUX
}
