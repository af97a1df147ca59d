package io.pinchline.app.page;

import io.pinchline.engine.quantity.Quantity;

/** A quantity with fewer decimals than usual, for a crowded table. */
public record Rounded(Quantity quantity, int decimals) {
    /** As many as give the middle value of its column three digits. */
    public static final int BRIEF = -1;
}
