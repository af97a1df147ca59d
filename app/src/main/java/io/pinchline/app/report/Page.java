package io.pinchline.app.report;

import io.pinchline.app.keys.Place;
import io.pinchline.app.source.KeyPath;
import io.pinchline.app.source.Located;
import io.pinchline.engine.notice.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A text report, built from the top down. */
final class Page {
    private final Display display;
    private final List<String> lines = new ArrayList<>();

    Page(Display display, Optional<String> title) {
        this.display = display;
        title.ifPresent(text -> {
            List<String> wrapped = Lines.wrap(Lines.printable(text), Lines.WIDTH);
            lines.addAll(wrapped);
            lines.add("=".repeat(wrapped.stream().mapToInt(Lines::width).max().orElse(0)));
        });
    }

    <R> Table<R> table(List<R> rows) {
        return new Table<>(display, rows);
    }

    /** Starts a part of the report. */
    void heading(String text) {
        gap();
        say("{}", text);
    }

    void gap() {
        if (!lines.isEmpty()) {
            lines.add("");
        }
    }

    /** A sentence, with its quantities in the report's units. */
    void say(String template, Object... arguments) {
        lines.addAll(Lines.wrap(Lines.printable(sentence(template, arguments)), Lines.WIDTH));
    }

    /** A point in a list. */
    void item(String text) {
        List<String> wrapped = Lines.wrap(Lines.printable(text), Lines.WIDTH - 2);
        IntStream.range(0, wrapped.size()).forEach(i -> lines.add((i == 0 ? "- " : "  ") + wrapped.get(i)));
    }

    String sentence(String template, Object... arguments) {
        return display.show(Message.of(template, arguments));
    }

    void add(Table<?> table) {
        gap();
        lines.addAll(table.lines());
    }

    /** A table under its heading; nothing if it is empty. */
    void add(String heading, Table<?> table) {
        if (!table.isEmpty()) {
            heading(heading);
            lines.addAll(table.lines());
        }
    }

    /** The defaults that were used, by their feed or unit. Those that used just the same ones share a row. */
    void defaults(List<Place.Default> defaults) {
        Map<String, StringJoiner> byOwner = new LinkedHashMap<>();
        for (Place.Default used : defaults) {
            List<String> where = used.where();
            int split = where.size() > 2 ? 2 : 1;
            String setting = KeyPath.format(where.subList(split, where.size())) + " " + display.show(used.value());
            byOwner.computeIfAbsent(where.get(split - 1), owner -> new StringJoiner("; "))
                    .add(setting.replace(' ', Lines.UNBREAKABLE));
        }
        Map<String, StringJoiner> owners = new LinkedHashMap<>();
        byOwner.forEach((owner, list) -> owners.computeIfAbsent(list.toString(), key -> new StringJoiner(", "))
                .add(owner));
        add(
                "Defaults used",
                table(List.copyOf(owners.entrySet()))
                        .column("In", row -> row.getValue().toString())
                        .column("Key and value", Map.Entry::getKey));
    }

    /** Ends the report with a list of its warnings, whose full text goes to standard error. */
    void warnings(List<Located> warnings) {
        add(
                "Warnings (in full on standard error)",
                table(warnings)
                        .column(
                                "Where",
                                warning -> warning.notice().where().isEmpty()
                                        ? warning.origin().toString()
                                        : KeyPath.format(warning.notice().where()))
                        .column("Kind", warning -> warning.notice().code()));
    }

    static String count(long number, String noun) {
        return Digits.fixed((double) number, 0) + " " + noun
                + (number == 1 ? "" : noun.endsWith("s") || noun.endsWith("ch") ? "es" : "s");
    }

    @Override
    public String toString() {
        return lines.stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .replace(Lines.UNBREAKABLE, ' ');
    }
}
