package io.pinchline.engine.internal.wall;

import io.pinchline.engine.notice.Findings;
import java.util.function.DoubleUnaryOperator;

/** How a stream boils or condenses in one channel. Every method takes a place where the stream has two phases. */
public interface Wetting {
    /**
     * The film at one place.
     *
     * @param coefficient from the heat flux on this side's own surface
     * @param blanketing the flux that boiling cannot pass
     */
    record Layer(DoubleUnaryOperator coefficient, double blanketing) {}

    /** {@code coldest} is the other stream's temperature, below which the condensate cannot be. */
    DoubleUnaryOperator condensing(Local local, double coldest);

    Layer boiling(Local local);

    /** What the whole unit would lose if the stream were everywhere as it is here. */
    Channel.Losses losses(Local local);

    /** The flux that the mean over the boiling surface should stay well below. */
    double criticalFlux(Local local);

    /** The quality from which the wall dries out. */
    double dryQuality(Local local);

    /** The diameter of the surface, in m. */
    double diameter();

    /** In Pa: the momentum that a boiling stream carries here. */
    double momentum(Local local);

    /** Records this geometry's own figures for a stream that boils or condenses, and says what is doubtful. */
    void report(Local typical, boolean filmUsed, Findings findings);
}
