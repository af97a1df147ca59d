package io.pinchline.engine.piping;

/** What a fitting loses: the length of pipe in diameters, or velocity heads; Serth (2007) tables D.1 to D.3, for 4 in pipe. */
public enum Fitting {
    /** Of 90 degrees and long radius. */
    ELBOW(21, 0),
    SHORT_ELBOW(31, 0),
    ELBOW_45(10.5, 0),
    RETURN_BEND(42, 0),
    /** With the flow going straight on. */
    TEE(21, 0),
    TEE_BRANCH(60, 0),
    GATE_VALVE(13, 0),
    GLOBE_VALVE(358, 0),
    CHECK_VALVE(134, 0),
    BUTTERFLY_VALVE(45, 0),
    PLUG_VALVE(19, 0),
    /** From a vessel, with a sharp edge. */
    ENTRANCE(0, 0.5),
    EXIT(0, 1);

    final double diameters;
    final double heads;

    Fitting(double diameters, double heads) {
        this.diameters = diameters;
        this.heads = heads;
    }
}
