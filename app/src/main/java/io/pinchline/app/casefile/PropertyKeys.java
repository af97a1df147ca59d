package io.pinchline.app.casefile;

import io.pinchline.app.keys.Key;
import io.pinchline.app.keys.Place;
import io.pinchline.app.keys.Section;
import io.pinchline.app.keys.Type;
import io.pinchline.app.keys.Types;
import io.pinchline.app.source.Value;
import io.pinchline.engine.fluid.Property;
import io.pinchline.engine.fluid.PropertyTable;
import io.pinchline.engine.quantity.Dimension;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The properties of one phase, each a constant or a table. */
final class PropertyKeys {
    /** Specific gravity is against water at 4 °C, in kg/m3. */
    private static final double WATER_DENSITY = 1000;

    private static final Key<PropertyTable> CP = Key.optional(
            "cp",
            table(Dimension.SPECIFIC_HEAT, 1),
            "Specific heat. It is needed, and is enough where no geometry is rated.");
    private static final Key<PropertyTable> DENSITY = Key.optional("density", table(Dimension.DENSITY, 1), "Density.");
    private static final Key<PropertyTable> SPECIFIC_GRAVITY = Key.optional(
            "specific_gravity", table(Dimension.NUMBER, WATER_DENSITY), "In place of density: against 1,000 kg/m3.");
    private static final Key<PropertyTable> VISCOSITY = Key.optional(
            "viscosity", table(Dimension.VISCOSITY, 1), "Dynamic viscosity. A table is log-linear in 1/T.");
    private static final Key<PropertyTable> CONDUCTIVITY =
            Key.optional("conductivity", table(Dimension.CONDUCTIVITY, 1), "Thermal conductivity.");

    static final List<Key<?>> KEYS = List.of(CP, DENSITY, SPECIFIC_GRAVITY, VISCOSITY, CONDUCTIVITY);

    private PropertyKeys() {}

    static Optional<Map<Property, PropertyTable>> tables(Section section) {
        section.atMostOne(DENSITY, SPECIFIC_GRAVITY);
        if (!section.has(CP) && !section.misspelt(CP)) {
            section.missing(CP);
        }
        if (!section.sound() || !section.has(CP)) {
            return Optional.empty();
        }
        Map<Property, PropertyTable> tables = new EnumMap<>(Property.class);
        tables.put(Property.CP, section.get(CP));
        section.find(DENSITY)
                .or(() -> section.find(SPECIFIC_GRAVITY))
                .ifPresent(table -> tables.put(Property.DENSITY, table));
        section.find(VISCOSITY).ifPresent(table -> tables.put(Property.VISCOSITY, table));
        section.find(CONDUCTIVITY).ifPresent(table -> tables.put(Property.CONDUCTIVITY, table));
        return Optional.of(tables);
    }

    static Type<PropertyTable> table(Dimension dimension, double factor) {
        Type<Double> single = Types.positive(dimension).map(value -> value * factor);
        return Type.of(single.description() + ", or a table", (value, place) -> {
            if (!(value instanceof Value.Entries table)) {
                return PropertyTable.constant(single.reader().apply(value, place));
            }
            if (table.entries().isEmpty()) {
                throw new IllegalArgumentException("the table is empty; give 'temperature: value' pairs, or one value");
            }
            TreeMap<Double, Double> points = new TreeMap<>();
            table.entries().forEach((key, entry) -> {
                Place here = place.at(key);
                Optional<Double> temperature = Types.TEMPERATURE.read(new Value.Text(key, entry.origin()), here);
                Optional<Double> point = single.read(entry, here);
                if (temperature.isPresent() && point.isPresent()) {
                    if (!points.subMap(temperature.get() - 1e-6, temperature.get() + 1e-6)
                            .isEmpty()) {
                        here.error("duplicate-key", "this temperature is in the table twice; remove one");
                    }
                    points.put(temperature.get(), point.get());
                }
            });
            // With no sound point, the faults are reported and this value is never used.
            return points.isEmpty() ? PropertyTable.constant(1) : PropertyTable.of(points);
        });
    }
}
