package io.pinchline.app.page;

import io.pinchline.app.draw.Drawing;
import java.util.List;

/** One part of a page. All text in it is plain, and may be the user's. */
public sealed interface Block {
    /** Starts a part of the report. */
    record Heading(String text) implements Block {}

    /** A blank line, where the format has such. */
    record Gap() implements Block {}

    /** Running text. */
    record Sentence(String text) implements Block {}

    /** A point in a list. */
    record Item(String text) implements Block {}

    /** A headline result. */
    record Fact(String label, String text) implements Block {}

    /** A table, whose heading may be empty. */
    record Grid(String heading, List<Column> columns) implements Block {
        public int rows() {
            return columns.get(0).cells().size();
        }
    }

    /** One column of a table. */
    record Column(String title, String unit, List<Cell> cells, boolean numeric) {}

    /**
     * One cell of a table.
     *
     * @param number in display units and unrounded; NaN for text
     * @param unit its own, in a column of unlike values, where the text has it too
     */
    record Cell(String text, double number, String unit) {
        static Cell of(String text) {
            return new Cell(text, Double.NaN, "");
        }

        Cell withText(String other) {
            return new Cell(other, number, unit);
        }
    }

    /** A drawing with what it shows. */
    record Picture(String title, String caption, Drawing drawing) implements Block {}

    /** All about one unit of a flowsheet. */
    record Sheet(String unit, String title, List<Block> blocks) implements Block {}
}
