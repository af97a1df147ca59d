package io.pinchline.app.page;

import io.pinchline.app.display.Digits;
import io.pinchline.app.display.Display;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with one column for each of a few alternatives, and one row for each thing that they are compared on. */
public final class SideBySide<A> {
    private final Display display;
    private final List<A> alternatives;
    private final List<Row> rows = new ArrayList<>();

    private record Row(String label, String unit, List<Block.Cell> cells) {}

    public SideBySide(Display display, List<A> alternatives) {
        this.display = display;
        this.alternatives = alternatives;
    }

    /** The cells are as those of {@link Table#column}. A row with nothing in it is left out. */
    public SideBySide<A> row(String label, Function<A, @Nullable Object> cell) {
        return row(label, "", cell);
    }

    public SideBySide<A> row(String label, String unit, Function<A, @Nullable Object> cell) {
        Cells cells = Cells.of(display, alternatives, cell);
        if (!cells.isEmpty()) {
            rows.add(new Row(label, unit.isEmpty() ? cells.unit() : unit, cells.cells()));
        }
        return this;
    }

    /** A row of sizes, which are exact and so have no trailing zeros. */
    public SideBySide<A> sizes(String label, Function<A, @Nullable Object> cell) {
        Cells cells = Cells.of(display, alternatives, cell);
        if (!cells.isEmpty()) {
            rows.add(new Row(
                    label,
                    cells.unit(),
                    cells.cells().stream()
                            .map(one -> one.withText(Digits.trimmed(one.text())))
                            .toList()));
        }
        return this;
    }

    public Table<?> table(Function<A, String> title) {
        Table<Row> table = new Table<>(display, rows).column("", Row::label).column("", Row::unit);
        IntStream.range(0, alternatives.size())
                .forEach(i -> table.add(
                        title.apply(alternatives.get(i)),
                        "",
                        rows.stream().map(row -> row.cells.get(i)).toList(),
                        true));
        return table;
    }
}
