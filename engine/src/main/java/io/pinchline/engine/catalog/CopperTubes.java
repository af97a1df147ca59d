package io.pinchline.engine.catalog;

import io.pinchline.engine.quantity.Dimension;
import io.pinchline.engine.quantity.Quantities;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Copper tube for coils, which goes by its outside diameter. */
final class CopperTubes {
    private static final Pattern NAME =
            Pattern.compile("(?i)(?:copper\\s+(.*)|(.*?)\\s*(?:od\\s+)?copper(?:\\s+tube)?)");

    private static final List<String> SIZES = List.of(
            "1/4", "5/16", "3/8", "1/2", "5/8", "3/4", "7/8", "1-1/8", "1-3/8", "1-5/8", "2-1/8", "2-5/8", "3-1/8",
            "3-5/8", "4-1/8");

    /** In inches; those of hard-drawn tube. */
    private static final double[] WALLS = {
        0.030, 0.032, 0.030, 0.035, 0.040, 0.042, 0.045, 0.050, 0.055, 0.060, 0.070, 0.080, 0.090, 0.100, 0.110
    };

    private CopperTubes() {}

    static boolean isMeant(String name) {
        return NAME.matcher(name.strip()).matches();
    }

    static Pipe find(String name) {
        double outside = Quantities.parse(NAME.matcher(name.strip()).replaceFirst("$1$2"), Dimension.SHORT_LENGTH);
        return IntStream.range(0, WALLS.length)
                .filter(i -> Math.abs(Quantities.parse(SIZES.get(i) + " in", Dimension.SHORT_LENGTH) - outside) < 5e-5)
                .mapToObj(i -> new Pipe(outside, outside - 2 * WALLS[i] * PipeSchedules.INCH))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name
                        + "' is not a copper tube, which goes by its outside diameter, 1/8 in over the plumber's size; use "
                        + String.join(", ", SIZES) + " in, or give its diameters"));
    }
}
