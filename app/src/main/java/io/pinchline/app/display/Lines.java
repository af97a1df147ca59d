package io.pinchline.app.display;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Measuring and wrapping of text for a terminal. */
public final class Lines {
    public static final int WIDTH = 100;

    /** A space at which no line is broken. */
    public static final char UNBREAKABLE = '\u00A0';

    /** Where a terminal may break a word of a title. */
    public static final String HYPHENATION = "\u00AD";

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]+");

    private Lines() {}

    /** The text with control characters made harmless, since names come from users' files. */
    public static String printable(String text) {
        return text.chars().anyMatch(letter -> Character.isISOControl(letter) || letter >= 0xD800)
                ? UNPRINTABLE.matcher(text).replaceAll(" ")
                : text;
    }

    public static int width(String text) {
        return text.codePoints().map(Lines::width).sum();
    }

    private static int width(int codePoint) {
        if (codePoint < 0x300) {
            return 1;
        }
        if (Character.getType(codePoint) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean wide = (codePoint >= 0x2E80 && codePoint <= 0xD7A3)
                || (codePoint >= 0xFF01 && codePoint <= 0xFF60)
                || codePoint >= 0x1F300;
        return wide ? 2 : 1;
    }

    /** Breaks at spaces or after hyphens where it can, and within a word where it must. Nothing is cut off. */
    public static List<String> wrap(String text, int limit) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int used = 0;
        int lastBreak = 0;
        int at = 0;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            if (used + width(codePoint) > limit && at > start && codePoint != ' ') {
                int end = lastBreak > start ? lastBreak : at;
                lines.add(text.substring(start, end).stripTrailing());
                start = end;
                used = width(text.substring(start, at));
            }
            used += width(codePoint);
            at += Character.charCount(codePoint);
            boolean inSpacedText = text.lastIndexOf(' ', at - 1) > start;
            lastBreak = codePoint == ' ' || (codePoint == '-' && !inSpacedText) ? at : lastBreak;
        }
        lines.add(text.substring(start).stripTrailing());
        return lines;
    }
}
