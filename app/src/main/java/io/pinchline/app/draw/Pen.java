package io.pinchline.app.draw;

/** How a line is drawn. The colours are Okabe and Ito's, which colour-blind readers can tell apart; dashes tell the rest. */
public record Pen(String colour, double width, String dashes) {
    static final String WHITE = "#fff";
    static final String FAINT = "#e1e5ea";

    public static final Pen HOT = new Pen("#d55e00", 2, "");
    public static final Pen COLD = new Pen("#0072b2", 2, "");
    public static final Pen GREEN = new Pen("#009e73", 2, "");
    public static final Pen AMBER = new Pen("#e69f00", 2, "");
    public static final Pen INK = new Pen("#1c2430", 2, "");
    public static final Pen GREY = new Pen("#55606e", 1.2, "");

    public Pen dashed() {
        return new Pen(colour, width, "6 4");
    }

    public Pen wide(double pixels) {
        return new Pen(colour, pixels, dashes);
    }
}
