package io.pinchline.engine.fluid;

import io.pinchline.engine.internal.api.Internal;
import io.pinchline.engine.quantity.Dimension;
import java.util.List;

/** A physical property of one phase. */
public enum Property {
    CP("cp", Dimension.SPECIFIC_HEAT),
    DENSITY("density", Dimension.DENSITY),
    VISCOSITY("viscosity", Dimension.VISCOSITY),
    CONDUCTIVITY("conductivity", Dimension.CONDUCTIVITY),
    /** Of a liquid against its vapour. */
    SURFACE_TENSION("surface_tension", Dimension.SURFACE_TENSION);

    /** Those that every phase has.
     *
     * @hidden
     */
    @Internal
    public static final List<Property> OF_A_PHASE = List.of(CP, DENSITY, VISCOSITY, CONDUCTIVITY);

    private final String key;
    private final Dimension dimension;

    Property(String key, Dimension dimension) {
        this.key = key;
        this.dimension = dimension;
    }

    /** The property's key in a case file. */
    public String key() {
        return key;
    }

    public Dimension dimension() {
        return dimension;
    }

    /** Keeps a calculation going where the property is unknown. A result that used it is never reported. */
    double standIn(boolean vapour) {
        return switch (this) {
            case CP -> 2000;
            case DENSITY -> vapour ? 2 : 800;
            case VISCOSITY -> vapour ? 1e-5 : 5e-4;
            case CONDUCTIVITY -> vapour ? 0.02 : 0.15;
            case SURFACE_TENSION -> 0.02;
        };
    }
}
