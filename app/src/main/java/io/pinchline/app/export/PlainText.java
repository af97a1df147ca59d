package io.pinchline.app.export;

import io.pinchline.app.display.Lines;
import io.pinchline.app.page.Block;
import io.pinchline.app.page.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A page for a terminal. */
public final class PlainText {
    private static final int LABEL_WIDTH = 13;

    private final List<String> lines = new ArrayList<>();

    private PlainText() {}

    public static String of(Page page) {
        PlainText text = new PlainText();
        page.title().ifPresent(title -> {
            text.say(title);
            text.lines.add(
                    "=".repeat(text.lines.stream().mapToInt(Lines::width).max().orElse(0)));
        });
        page.blocks().forEach(text::add);
        return text.lines.stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .replace(Lines.UNBREAKABLE, ' ');
    }

    private void add(Block block) {
        if (block instanceof Block.Heading heading) {
            gap();
            say(heading.text());
        } else if (block instanceof Block.Gap) {
            gap();
        } else if (block instanceof Block.Sentence sentence) {
            say(sentence.text());
        } else if (block instanceof Block.Fact fact) {
            say("  " + fact.label()
                    + " ".repeat(Math.max(0, LABEL_WIDTH - fact.label().length()) + 2) + fact.text());
        } else if (block instanceof Block.Item item) {
            List<String> wrapped = Lines.wrap(item.text(), Lines.WIDTH - 2);
            IntStream.range(0, wrapped.size()).forEach(i -> lines.add((i == 0 ? "- " : "  ") + wrapped.get(i)));
        } else if (block instanceof Block.Grid grid) {
            gap();
            if (!grid.heading().isEmpty()) {
                say(grid.heading());
            }
            lines.addAll(TextTable.lines(grid));
        }
    }

    private void gap() {
        if (!lines.isEmpty()) {
            lines.add("");
        }
    }

    private void say(String text) {
        lines.addAll(Lines.wrap(text, Lines.WIDTH));
    }
}
