package io.pinchline.engine.tubular;

/**
 * One shell with every dimension settled, in m.
 *
 * @param tubes tube holes in a tubesheet, so two for each U-tube
 * @param length of a tube, or of one leg of a U-tube, tubesheets included
 * @param effectiveLength the part of that length which passes heat
 */
record Shell(
        Tema tema,
        double diameter,
        int tubes,
        Tubing tube,
        double length,
        double effectiveLength,
        double pitch,
        TubeLayout layout,
        int passes,
        Baffles baffles,
        Clearances clearances) {

    /** Segmental baffles; the cut is a fraction of the shell's diameter. */
    record Baffles(
            int count,
            double spacing,
            double inletSpacing,
            double outletSpacing,
            double cut,
            double thickness,
            int sealingStripPairs) {}

    /** All diametral. */
    record Clearances(double bundle, double tubeBaffle, double shellBaffle) {}

    /** Over the outermost tubes. */
    double bundleDiameter() {
        return diameter - clearances.bundle();
    }

    /** The diameter of the circle through the centres of the outermost tubes. */
    double tubeCentreLimit() {
        return diameter - clearances.bundle() - tube.outside();
    }

    /** The longest stretch of tube without support: in a window, a tube passes through every second baffle only. */
    double span() {
        double end = Math.max(baffles.inletSpacing(), baffles.outletSpacing());
        if (tema.crossflow()) {
            return Math.max(end, baffles.spacing());
        }
        return baffles.count() == 1
                ? baffles.inletSpacing() + baffles.outletSpacing()
                : baffles.spacing() + Math.max(end, baffles.count() > 2 ? baffles.spacing() : 0);
    }

    /** Whether the bundle can be pulled, and has lanes of 1/4 in to clean through. */
    boolean cleanable() {
        return !tema.fixedTubesheets() && layout.hasLanes(pitch - tube.outside());
    }
}
