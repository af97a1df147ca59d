package io.pinchline.app.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A seeded case: a few lines of process fluid, each through a random row of units. Exchangers join any two places, so heat
 * recycles; lines have bypasses and recycles of matter; some are heated by steam, and some boil and condense.
 */
final class RandomPlant {
    private static final List<String> FLUIDS =
            List.of("water", "water", "oil", "oil", "toluene", "ethylene-glycol-30", "therminol-66");

    private final Random random;
    private final List<String> feeds = new ArrayList<>();
    private final List<String> units = new ArrayList<>();

    /** Sides that wait for a partner. */
    private final List<String> open = new ArrayList<>();

    /** Inputs that a control could vary, each with its bounds and a result that it moves. */
    private final List<Handle> handles = new ArrayList<>();

    private int streams;

    record Handle(String vary, String between, String stream) {}

    RandomPlant(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        for (int line = random.nextInt(3); line >= 0; line--) {
            String fluid = FLUIDS.get(random.nextInt(FLUIDS.size()));
            double flow = between(0.8, 3);
            String feed = feed(
                    "fluid: %s, flow: %.2f kg/s, temperature: %.1f C, pressure: 20 bar",
                    fluid, flow, between(15, fluid.startsWith("eth") ? 80 : 130));
            handles.add(
                    new Handle("feeds." + feed + ".flow", "[0.3 kg/s, 5 kg/s]", row(feed, 1 + random.nextInt(4), 2)));
        }
        if (random.nextInt(5) == 0) {
            still();
        }
        Collections.shuffle(open, random);
        if (open.size() % 2 == 1) {
            open.add(coolingWater());
        }
        for (int i = 0; i < open.size(); i += 2) {
            exchanger(open.get(i), open.get(i + 1));
        }
    }

    String text() {
        return "fluids:\n  oil: {cp: {0 C: 1.8 kJ/kg.K, 250 C: 2.7 kJ/kg.K}, density: {0 C: 880 kg/m3, 250 C: 720 kg/m3}, conductivity: 0.13 W/m.K, viscosity: {20 C: 12 cP, 200 C: 0.5 cP}}\n"
                + "feeds:\n" + String.join("", feeds) + "units:\n" + String.join("", units);
    }

    /** For one case in four: one or two, on different streams. */
    List<Handle> handles() {
        Collections.shuffle(handles, random);
        Set<String> measured = new HashSet<>();
        return handles.stream()
                .filter(handle -> measured.add(handle.stream))
                .limit(random.nextInt(4) > 0 ? 0 : 1 + random.nextInt(2))
                .toList();
    }

    private String row(String in, int length, int depth) {
        String stream = in;
        for (int i = 0; i < length; i++) {
            int kind = random.nextInt(depth > 0 ? 20 : 15);
            stream = kind < 15 ? step(stream, kind) : kind < 17 ? bypass(stream, depth) : recycle(stream, depth);
        }
        return stream;
    }

    private String step(String in, int kind) {
        String out = stream();
        String ports = "in: " + in + ", out: " + out;
        String side = ports + format(", fouling: %.5f m2.K/W", between(0, 4e-4));
        switch (kind) {
            case 0 ->
                unit(
                        "type: heater, %s, %s",
                        ports,
                        random.nextBoolean()
                                ? format("duty: %.0f kW", between(5, 60))
                                : format("outlet_temperature: %.1f C", between(60, 110)));
            case 1 ->
                unit("type: cooler, %s, outlet_temperature: %.1f C, pressure_drop: 0.2 bar", ports, between(20, 60));
            case 2 ->
                unit(
                        "type: pipe, %s, size: 2 in sch 40, length: %.0f m%s",
                        ports,
                        between(5, 200),
                        random.nextBoolean() ? "" : ", insulation: {thickness: 30 mm, material: mineral-wool}");
            case 3 ->
                unit(
                        "type: air-cooler, hot: {%s}, ambient: {temperature: 20 C}, tubes: {rows: %d, per_row: %d, length: 3 m}",
                        side, 3 + random.nextInt(2), 6 + random.nextInt(12));
            case 4 -> steamHeater(side, out);
            case 5 -> {
                String lifted = stream();
                unit("type: pump, in: %s, out: %s, outlet_pressure: 24 bar", in, lifted);
                unit("type: valve, in: %s, out: %s, outlet_pressure: 20 bar", lifted, out);
            }
            default -> open.add(side);
        }
        return out;
    }

    private String bypass(String in, int depth) {
        String around = stream();
        String through = stream();
        String name = unit(
                "type: splitter, in: %s, out: {%s: %.1f %%, %s: rest}",
                in, around, random.nextInt(8) == 0 ? 0 : between(5, 80), through);
        String out = stream();
        unit(
                "type: mixer, in: [%s, %s], out: %s",
                row(around, random.nextInt(2), depth - 1), row(through, 1 + random.nextInt(2), depth - 1), out);
        handles.add(new Handle("units." + name + ".out." + around, "[0 %, 100 %]", out));
        return out;
    }

    private String recycle(String in, int depth) {
        String back = stream();
        String lifted = stream();
        String mixed = stream();
        String out = stream();
        unit("type: mixer, in: [%s, %s], out: %s", in, lifted, mixed);
        unit(
                "type: splitter, in: %s, out: {%s: %s, %s: rest}",
                row(mixed, 1 + random.nextInt(2), depth - 1),
                back,
                random.nextInt(4) == 0 ? format("%.2f kg/s", between(0.2, 3)) : format("%.1f %%", between(5, 70)),
                out);
        unit("type: pump, in: %s, out: %s, outlet_pressure: 24 bar", back, lifted);
        return out;
    }

    private void steamHeater(String cold, String out) {
        String steam = steam(between(1.5, 5));
        int kind = random.nextInt(4);
        unit(
                "hot: {in: %s, out: %s}, cold: {%s}, %s",
                steam,
                stream(),
                cold,
                kind == 0
                        ? format("type: tank-heater, tubes: {count: %d, length: 1.5 m}", 10 + 2 * random.nextInt(10))
                        : kind == 1
                                ? "type: shell-and-tube, tube_side: cold, shell_diameter: 250 mm, tubes: {od: 3/4 in, length: 1.5 m, passes: 4}"
                                : format("type: exchanger, u: 900 W/m2.K, area: %.2f m2", between(0.5, 6)));
        handles.add(new Handle("feeds." + steam + ".pressure", "[1.2 bar, 6 bar]", out));
    }

    /** A liquid is boiled in part, its vapour condensed, and some of the rest may go round again. */
    private void still() {
        String fluid = List.of("benzene", "methanol", "water").get(random.nextInt(3));
        String in = feed(
                "fluid: %s, flow: %.2f kg/s, temperature: %.1f C, pressure: 1.5 bar",
                fluid, between(1.5, 3), between(40, 70));
        String vapour = stream();
        String liquid = stream();
        if (random.nextBoolean()) {
            String back = stream();
            String lifted = stream();
            String mixed = stream();
            unit("type: mixer, in: [%s, %s], out: %s", in, lifted, mixed);
            unit("type: splitter, in: %s, out: {%s: %.1f %%, %s: rest}", liquid, back, between(10, 90), stream());
            unit("type: pump, in: %s, out: %s, outlet_pressure: 2 bar", back, lifted);
            in = mixed;
        }
        String heating = format(
                "hot: {in: %s, out: %s}", steam(fluid.equals("water") ? between(3, 6) : between(1.3, 2.5)), stream());
        String phases = format("{vapour: %s, liquid: %s}", vapour, liquid);
        String pool = format(
                "%s, cold: {in: %s, out: %s, fouling: 0.0003 m2.K/W}, shell_diameter: 350 mm", heating, in, phases);
        switch (random.nextInt(5)) {
            case 0, 1 -> unit("type: kettle-reboiler, %s, tubes: {length: %.2f m}", pool, between(1.5, 4));
            case 2 ->
                unit(
                        "type: thermosyphon-reboiler, orientation: vertical, %s, tubes: {od: 1 in, length: 2.5 m}, feed_line: {pipe: 4 in sch 40, length: 30 m}, return_line: {pipe: 10 in sch 40, length: 15 m}",
                        pool);
            default -> {
                String boiling = stream();
                unit(
                        "type: exchanger, %s, cold: {in: %s, out: %s}, ua: %.1f kW/K",
                        heating, in, boiling, between(5, 40));
                unit("type: separator, in: %s, out: %s", boiling, phases);
            }
        }
        unit(
                "hot: {in: %s, out: %s}, cold: {%s}, %s",
                vapour,
                stream(),
                open.isEmpty() || random.nextBoolean() ? coolingWater() : open.remove(random.nextInt(open.size())),
                random.nextInt(3) > 0
                        ? format("type: exchanger, u: 700 W/m2.K, area: %.1f m2", between(3, 30))
                        : "type: shell-and-tube, tube_side: cold, shell_diameter: 450 mm, tubes: {od: 3/4 in, length: 3 m, passes: 6}, baffles: {spacing: 450 mm, cut: 35 %}");
    }

    private void exchanger(String hot, String cold) {
        String side = random.nextBoolean() ? "hot" : "cold";
        unit(
                "hot: {%s}, cold: {%s}, %s",
                hot,
                cold,
                switch (random.nextInt(7)) {
                    case 0, 1 ->
                        format(
                                "type: double-pipe, tube_side: %s, hairpins: %d, length: 5 m, inner_pipe: 2 in sch 40, outer_pipe: 4 in sch 40",
                                side, 1 + random.nextInt(6));
                    case 2 ->
                        format(
                                "type: shell-and-tube, tube_side: %s, shell_diameter: 300 mm, tubes: {od: 3/4 in, length: %.1f m, passes: %d}",
                                side, between(2, 5), 2 + 2 * random.nextInt(2));
                    case 3 ->
                        format(
                                "type: plate, plates: %d, plate: {width: 250 mm, length: 600 mm}",
                                21 + random.nextInt(40));
                    default ->
                        format(
                                "type: exchanger, u: 500 W/m2.K, area: %.2f m2, pattern: %s",
                                Math.exp(between(0, 5)),
                                List.of("counter", "counter", "parallel", "crossflow", "multipass")
                                        .get(random.nextInt(5)));
                });
    }

    private String coolingWater() {
        return "in: " + feed("fluid: water, flow: %.2f kg/s, temperature: 20 C, pressure: 20 bar", between(2, 5))
                + ", out: " + stream();
    }

    private String steam(double bar) {
        return feed("fluid: water, flow: as-needed, vapour_fraction: 1, pressure: %.2f bar", bar);
    }

    private String feed(String template, Object... values) {
        String name = stream();
        feeds.add("  " + name + ": {" + format(template, values) + "}\n");
        return name;
    }

    private String unit(String template, Object... values) {
        String name = "u" + units.size();
        units.add("  " + name + ": {" + format(template, values) + "}\n");
        return name;
    }

    private String stream() {
        return "s" + streams++;
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
