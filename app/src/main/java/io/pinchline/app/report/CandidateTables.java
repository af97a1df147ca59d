package io.pinchline.app.report;

import io.pinchline.app.page.Page;
import io.pinchline.engine.notice.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** How the candidates of one type of equipment are shown. */
interface CandidateTables {
    /** The candidate in a few words. */
    Message describe(Ranked ranked);

    default boolean shows(Ranked ranked) {
        return true;
    }

    void write(List<Ranked> ranked);

    /** Lists why each candidate fails, and what it would be warned of. */
    static void remarks(Page page, List<Ranked> rows) {
        page.add(
                "Why they fail",
                page.table(rows.stream()
                                .filter(row -> !row.candidate().feasible())
                                .toList())
                        .column("#", Ranked::rank)
                        .column(
                                "Reason",
                                row -> row.candidate().reasons().stream()
                                        .map(reason -> page.sentence("{}", reason))
                                        .collect(Collectors.joining("; "))));
        Map<String, StringJoiner> advised = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> row.candidate().feasible() && !row.advice().isEmpty())
                .forEach(row -> advised.computeIfAbsent(row.advice(), key -> new StringJoiner(", "))
                        .add(String.valueOf(row.rank())));
        page.add(
                "Warnings that they would get",
                page.table(List.copyOf(advised.entrySet()))
                        .column("#", row -> row.getValue().toString())
                        .column("Kind", Map.Entry::getKey));
    }
}
