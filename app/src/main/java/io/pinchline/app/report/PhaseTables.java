package io.pinchline.app.report;

import io.pinchline.app.page.Page;
import io.pinchline.engine.exchanger.Role;
import io.pinchline.engine.notice.Figure;
import io.pinchline.flowsheet.solver.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parts of a run's text that tell of boiling and condensing. */
final class PhaseTables {
    private static final Pattern ZONE = Pattern.compile("(hot|cold)\\.zones\\.(\\w+)\\.duty_share");

    private record Row(Solution.UnitResult result, String side, String zone) {
        @Nullable
        Object value(String key) {
            return result.figure(side + "." + (zone.isEmpty() ? "" : "zones." + zone + ".") + key)
                    .map(Figure::value)
                    .orElse(null);
        }
    }

    private PhaseTables() {}

    static void write(List<Solution.UnitResult> results, Page page) {
        List<Row> sides = results.stream()
                .flatMap(result -> Arrays.stream(Role.values()).map(role -> new Row(result, role.key(), "")))
                .filter(row -> row.value("condensed") != null || row.value("vaporised") != null)
                .toList();
        page.add(
                "Boiling and condensing",
                page.table(sides)
                        .column("Unit", row -> row.result.unit().name())
                        .column("Side", Row::side)
                        .column("Condensed", row -> row.value("condensed"))
                        .column("Vaporised", row -> row.value("vaporised"))
                        .column("Of critical flux", row -> row.value("flux_ratio"))
                        .column("Of flooding", row -> row.value("flooding"))
                        .column("Method", row -> row.value("two_phase_method")));
        List<Row> zones = results.stream()
                .flatMap(result -> result.figures().stream()
                        .map(figure -> ZONE.matcher(figure.key()))
                        .filter(Matcher::matches)
                        .map(key -> new Row(result, key.group(1), key.group(2))))
                .toList();
        page.add(
                "Zones",
                page.table(zones)
                        .column("Unit", row -> row.result.unit().name())
                        .column("Side", Row::side)
                        .column("Zone", Row::zone)
                        .column("Of the duty", row -> row.value("duty_share"))
                        .column("Of the area", row -> row.value("area_share"))
                        .column("Film coefficient", row -> row.value("film_coefficient"))
                        .column("U fouled", row -> row.value("u_fouled")));
    }
}
