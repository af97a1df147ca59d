package io.pinchline.app.casefile;

import io.pinchline.app.keys.Key;
import io.pinchline.app.keys.Place;
import io.pinchline.app.keys.Section;
import io.pinchline.app.keys.Type;
import io.pinchline.app.keys.Types;
import io.pinchline.engine.fluid.Fluid;
import io.pinchline.engine.quantity.Dimension;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code fluids} section. A fluid is given by its properties, by its components, or by a curve. */
final class FluidKeys {
    private static final Key<Double> MOLAR_MASS = Key.optional(
            "molar_mass",
            Types.positive(Dimension.MOLAR_MASS),
            "For a gas that is mixed with vapours (default: air's), and for Cooper's boiling.");

    private enum Basis {
        MASS,
        MOLE
    }

    private static final Key<Map<String, Double>> COMPONENTS = Key.optional(
            "components",
            Types.named("shares by fluid", Types.FRACTION),
            "In place of properties: a mixture of other fluids, which must stay in one phase.");
    private static final Key<Basis> BASIS =
            Key.optional("basis", Types.choice(Basis.class), "Of the components' shares. Default: mass.");

    static final Type<Section> FLUID =
            Section.of(Key.all(PropertyKeys.KEYS, List.of(MOLAR_MASS, COMPONENTS, BASIS), CurveKeys.KEYS));

    /** Shares that miss the whole by less than this were meant to make it. */
    private static final double ROUNDING = 2e-3;

    private FluidKeys() {}

    static Optional<Fluid> build(Section section, Fluids fluids) {
        int before = section.place().errorCount();
        if (section.has(COMPONENTS)) {
            section.refuse(
                    Key.all(PropertyKeys.KEYS, List.of(MOLAR_MASS), CurveKeys.KEYS),
                    "a mixture of components takes its properties from them; remove this key, or components");
            return mixture(section, fluids)
                    .filter(fluid -> section.sound() && section.place().errorCount() == before);
        }
        section.refuse(List.of(BASIS), "this is for components; add them, or remove it");
        if (section.has(CurveKeys.CURVE)) {
            section.refuse(
                    PropertyKeys.KEYS,
                    "a fluid with a curve has its properties under liquid and vapour; move this key there");
            return CurveKeys.build(section, section.number(MOLAR_MASS))
                    .filter(fluid -> section.place().errorCount() == before);
        }
        section.refuse(CurveKeys.KEYS, "this is for a fluid with a curve; add the curve, or remove it");
        return PropertyKeys.tables(section)
                .filter(tables -> section.place().errorCount() == before)
                .map(tables -> section.find(MOLAR_MASS)
                        .map(mass -> Fluid.of(section.place().name(), tables, mass))
                        .orElseGet(() -> Fluid.of(section.place().name(), tables)));
    }

    private static Optional<Fluid> mixture(Section section, Fluids fluids) {
        Place place = section.place().at(COMPONENTS);
        Map<String, Double> shares = section.find(COMPONENTS).orElse(Map.of());
        boolean byMole = section.getOr(BASIS, Basis.MASS, "mass") == Basis.MOLE;
        Map<Fluid, Double> masses = new LinkedHashMap<>();
        boolean whole = true;
        for (Map.Entry<String, Double> share : shares.entrySet()) {
            Optional<Fluid> fluid = fluids.find(share.getKey(), place.at(share.getKey()));
            if (byMole && fluid.isPresent() && fluid.get().molarMass().isEmpty()) {
                place.at(share.getKey())
                        .error(
                                "missing-key",
                                "shares by mole need this fluid's molar_mass; add it, or give shares by mass");
            }
            whole &= fluid.isPresent();
            fluid.ifPresent(found -> masses.merge(
                    found, share.getValue() * (byMole ? found.molarMass().orElse(1) : 1), Double::sum));
        }
        double total = shares.values().stream().mapToDouble(share -> share).sum();
        if (section.sound() && Math.abs(total - 1) > ROUNDING) {
            place.error("bad-value", "the shares add up to {}; make them 100 %", Dimension.FRACTION.of(total));
            return Optional.empty();
        }
        return whole && total > 0 ? Optional.of(Fluid.mix(masses)) : Optional.empty();
    }
}
