package io.pinchline.app.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a file: to its bytes, its words, its numbers and its lines. */
final class Mutations {
    private static final Pattern TOKEN = Pattern.compile("[-+]?\\d[\\d.]*|[\\p{L}_][\\p{L}_\\d-]*|\\S");
    private static final List<String> SYMBOLS = List.of(
            "",
            " ",
            "\t",
            "\n",
            "\r",
            ":",
            ": ",
            ",",
            ";",
            "{",
            "}",
            "[",
            "]",
            "{}",
            "[]",
            "\"",
            "'",
            "#",
            "&a ",
            "*a",
            "<<: ",
            "!!",
            "!x ",
            "? ",
            "- ",
            "|",
            ">",
            "%",
            "\\",
            "\"\\U9",
            "---\n",
            "\0",
            "\uFEFF",
            "°",
            "²",
            "½",
            "−",
            "💧",
            "(",
            ")",
            "/",
            "^",
            ".",
            "=",
            "null",
            "any",
            "rest",
            "yes",
            "as-needed");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-0",
            "-1",
            "1",
            "2",
            "3",
            "0.5",
            "1e-9",
            "1e9",
            "1e-29",
            "1e29",
            "1e400",
            "999999",
            "1000",
            "2147483648",
            "1,5",
            "1,000",
            "1/0",
            "0x1F",
            ".inf",
            "1.2.3",
            "100");

    private final Random random;

    Mutations(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    <T> T pick(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }

    String of(String text) {
        String changed = text;
        for (int i = random.nextInt(3); i >= 0 && !changed.isBlank(); i--) {
            List<MatchResult> tokens = TOKEN.matcher(changed).results().toList();
            List<MatchResult> numbers = tokens.stream()
                    .filter(token -> token.group().matches("[-+]?\\d.*"))
                    .toList();
            int kind = random.nextInt(10);
            MatchResult token = pick(kind < 4 && !numbers.isEmpty() ? numbers : tokens);
            changed = kind > 7
                    ? lines(changed)
                    : changed.substring(0, token.start())
                            + (kind < 4
                                    ? pick(NUMBERS)
                                    : kind == 4
                                            ? pick(tokens).group()
                                            : kind == 5 ? token.group() + pick(SYMBOLS) : pick(SYMBOLS))
                            + changed.substring(token.end());
        }
        return changed;
    }

    byte[] of(byte[] bytes) {
        byte[] changed = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        for (int i = random.nextInt(4); i >= 0; i--) {
            changed[random.nextInt(changed.length)] = (byte) random.nextInt(256);
        }
        return changed;
    }

    private String lines(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int at = random.nextInt(lines.size());
        switch (random.nextInt(4)) {
            case 0 -> lines.remove(at);
            case 1 -> lines.add(at, pick(lines));
            case 2 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            default ->
                lines.set(
                        at,
                        lines.get(at).substring(0, random.nextInt(lines.get(at).length() + 1)));
        }
        return String.join("\n", lines);
    }
}
