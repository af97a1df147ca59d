package io.pinchline.app.table;

import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One reading of a header cell.
 *
 * @param unit as written in or near the header; empty if there is none, and possibly not one of the field's
 * @param rank see {@link Field#rank}
 */
record Column(int index, String title, Field field, String unit, int rank) {
    private static final int LONGEST_TITLE = 80;
    private static final Pattern BRACKETED = Pattern.compile("[(\\[{](.*)[)\\]}]");
    private static final Pattern HALF_BRACKETED = Pattern.compile("[^(\\[{]+[)\\]}]");
    private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}#*']");
    private static final Pattern LEAD_IN = Pattern.compile("(?i)^[\\s,/_:-]*(in\\s+)?");

    /** Every field that the title could name, each with the unit that follows the name. */
    static List<Column> readings(int index, String title) {
        Map<Field, Column> found = new EnumMap<>(Field.class);
        for (int end = title.length() > LONGEST_TITLE ? 0 : title.length(); end > 0; end--) {
            if (end < title.length() && Character.isLetterOrDigit(title.charAt(end))) {
                continue;
            }
            String label = fold(title.substring(0, end));
            String rest = LEAD_IN.matcher(title.substring(end)).replaceFirst("").strip();
            if (HALF_BRACKETED.matcher(rest).matches()) {
                continue;
            }
            for (Field field : Field.values()) {
                int rank = field.rank(label);
                Column earlier = found.get(field);
                // "Supply (°C)" is also the label "supply c" of no field, and "T (F)" the loose label "tf".
                if (rank >= 0 && (earlier == null || (earlier.unit.isEmpty() && field.takes(unwrap(rest))))) {
                    unit(field, rest).ifPresent(unit -> found.put(field, new Column(index, title, field, unit, rank)));
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** What follows a label: nothing, a unit, or something in brackets. Anything else makes it another header. */
    private static Optional<String> unit(Field field, String rest) {
        String inner = unwrap(rest);
        if (inner.isEmpty() || inner.equals("-") || field.rank(fold(inner)) == 0) {
            return Optional.of("");
        }
        boolean bracketed = !inner.equals(rest);
        if (!field.isNumeric()) {
            return bracketed ? Optional.of("") : Optional.empty();
        }
        String spaced = inner.replace('_', ' ');
        return Stream.of(
                        spaced, inner.replaceFirst("_", "/").replace('_', ' '), spaced.replaceFirst("^\\S+[\\s,]+", ""))
                .map(Column::unwrap)
                .limit(field.rank(fold(spaced.replaceFirst("[\\s,].*", ""))) >= 0 ? 3 : 2)
                .filter(field::takes)
                .findFirst()
                .or(() -> bracketed ? Optional.of(inner) : Optional.empty());
    }

    static String unwrap(String text) {
        Matcher bracketed = BRACKETED.matcher(text);
        return bracketed.matches() ? bracketed.group(1).strip() : text;
    }

    static String fold(String label) {
        String latin = Normalizer.normalize(label, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace("δ", "d")
                .replace("∆", "d")
                .replace("α", "alpha");
        return NOISE.matcher(latin).replaceAll("");
    }

    Column withUnit(String other) {
        return new Column(index, title, field, other, rank);
    }

    /** False if the unit is another field's, or nobody's. */
    boolean unitFits() {
        return unit.isEmpty() || field.takes(unit);
    }
}
