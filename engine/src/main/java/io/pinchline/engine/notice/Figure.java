package io.pinchline.engine.notice;

import java.util.List;
import java.util.Optional;

/**
 * One named result of a unit, or one default that it used. Reports show figures without knowing the equipment.
 *
 * @param key the dotted key in the JSON result or the case file, such as {@code hot.reynolds}
 * @param label what a report calls a result, or where a default comes from
 * @param value a {@code Quantity}, an {@link Integer} or a {@link String}
 */
public record Figure(String key, String label, Object value) {
    /** The first of some figures that has the key. */
    public static Optional<Figure> find(List<Figure> figures, String key) {
        return figures.stream().filter(figure -> figure.key.equals(key)).findFirst();
    }
}
