package io.pinchline.app.cli;

import io.pinchline.app.source.Documents;
import io.pinchline.app.source.InputFile;
import io.pinchline.app.source.Located;
import io.pinchline.app.source.Overrides;
import io.pinchline.app.source.Value;
import io.pinchline.app.table.DecimalMark;
import io.pinchline.app.table.StreamTable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Loads what {@code pinch} works on: a stream table, or a case, which may name one. */
final class PinchLoader {
    private static final String PINCH = "pinch";

    private final Inputs inputs;
    private final List<String> sheets;
    private final Optional<DecimalMark> mark;
    private final List<Located> errors;
    private final List<Located> warnings;

    PinchLoader(
            Inputs inputs,
            List<String> sheets,
            Optional<DecimalMark> mark,
            List<Located> errors,
            List<Located> warnings) {
        this.inputs = inputs;
        this.sheets = sheets;
        this.mark = mark;
        this.errors = errors;
        this.warnings = warnings;
    }

    /** {@code preview} shows the case as the command line will change it, since that may name another table. */
    Value load(String name, UnaryOperator<Value> preview) {
        InputFile file = inputs.read(name);
        if (StreamTable.isTable(file)) {
            return new Value.Entries(
                    Map.of(PINCH, StreamTable.read(file, sheets, mark, errors, warnings)), file.origin());
        }
        Value written = Documents.read(file, errors);
        Value pinch = preview.apply(written).child(PINCH).orElse(written);
        if (!(pinch.child("table").orElse(null) instanceof Value.Text table)
                || table.text().isEmpty()) {
            return written;
        }
        Optional<DecimalMark> named = texts(pinch, "decimal").stream()
                .flatMap(text -> Arrays.stream(DecimalMark.values())
                        .filter(value -> value.name().equalsIgnoreCase(text)))
                .findFirst();
        Value rows = StreamTable.read(
                inputs.namedIn(name, "pinch.table", table),
                sheets.isEmpty() ? texts(pinch, "sheet") : sheets,
                mark.or(() -> named),
                errors,
                warnings);
        return Overrides.set(
                written,
                List.of(PINCH),
                written.child(PINCH).map(own -> merge(rows, own)).orElse(rows),
                errors);
    }

    /** The case's keys over the table's, so that a case can add a price to a utility of the table. */
    private static Value merge(Value under, Value over) {
        if (!(under instanceof Value.Entries base) || !(over instanceof Value.Entries top)) {
            return over;
        }
        Map<String, Value> merged = new LinkedHashMap<>(base.entries());
        top.entries().forEach((key, value) -> merged.merge(key, value, PinchLoader::merge));
        return new Value.Entries(merged, top.origin());
    }

    private static List<String> texts(Value parent, String key) {
        return parent.texts(key).stream().map(Value.Text::text).toList();
    }
}
