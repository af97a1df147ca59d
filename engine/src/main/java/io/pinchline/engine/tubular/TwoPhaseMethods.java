package io.pinchline.engine.tubular;

import io.pinchline.engine.internal.twophase.TubeFlow;
import java.util.Optional;

/**
 * The correlations for boiling and condensing, after Serth (2007) chapters 9 to 11. Where one is empty, the book's
 * choice for the geometry and the fluid is taken.
 *
 * @param vapourResistance whether a condensing mixture has Bell and Ghaly's resistance for cooling its vapour
 */
public record TwoPhaseMethods(
        Shear shear,
        boolean vapourResistance,
        Optional<Annular> annular,
        Optional<NucleateBoiling> nucleate,
        Optional<Convective> convective,
        Optional<Friction> friction,
        Voidage voidage) {
    /** The defaults. */
    public static final TwoPhaseMethods USUAL = new TwoPhaseMethods(
            Shear.LARGER,
            true,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Voidage.CHISHOLM);

    /** How the vapour's drag on the condensate counts beside gravity's. */
    public enum Shear {
        /** Not at all, which is the safest. */
        NONE,
        /** The larger of the two coefficients holds. */
        LARGER,
        /** They add as squares; eq. 11.49. */
        COMBINED
    }

    /** For condensate that the vapour drives along a tube or an annulus. */
    public enum Annular {
        BREBER,
        BOYKO_KRUZHILIN,
        SHAH
    }

    /** For the bubbles at the wall. */
    public enum NucleateBoiling {
        MOSTINSKI,
        COOPER,
        FORSTER_ZUBER,
        STEPHAN_ABDELSALAM
    }

    /** For boiling along a tube or an annulus. */
    public enum Convective {
        LIU_WINTERTON,
        CHEN
    }

    /** For the friction of two phases. A shell knows only Chisholm's, in Grant's form, and its own default. */
    public enum Friction {
        MULLER_STEINHAGEN_HECK,
        FRIEDEL,
        CHISHOLM,
        LOCKHART_MARTINELLI
    }

    /** For the share of a duct that the vapour fills. */
    public enum Voidage {
        CHISHOLM,
        HOMOGENEOUS,
        CISE,
        LOCKHART_MARTINELLI
    }

    double voidFraction(TubeFlow flow) {
        return switch (voidage) {
            case CHISHOLM -> flow.voidFraction(flow.chisholmSlip());
            case HOMOGENEOUS -> flow.voidFraction(1);
            case CISE -> flow.voidFraction(flow.ciseSlip());
            case LOCKHART_MARTINELLI -> 1 - 1 / Math.sqrt(flow.lockhartMartinelli());
        };
    }

    /** The friction along a duct over that of the whole flow as liquid; {@code ratio} is the vapour's over that. */
    double frictionMultiplier(TubeFlow flow, double ratio, double exponent) {
        return switch (friction.orElse(Friction.MULLER_STEINHAGEN_HECK)) {
            case MULLER_STEINHAGEN_HECK -> flow.mullerSteinhagenHeck(ratio);
            case FRIEDEL -> flow.friedel(ratio);
            case CHISHOLM -> flow.chisholm(ratio, exponent, flow.chisholmB(ratio));
            case LOCKHART_MARTINELLI -> flow.lockhartMartinelli() * Math.pow(1 - flow.quality(), 2 - exponent);
        };
    }

    double combine(double byGravity, double byShear) {
        return switch (shear) {
            case NONE -> byGravity;
            case LARGER -> Math.max(byGravity, byShear);
            case COMBINED -> Math.sqrt(byGravity * byGravity + byShear * byShear);
        };
    }
}
