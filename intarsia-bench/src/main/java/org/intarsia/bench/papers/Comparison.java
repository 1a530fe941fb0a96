package org.intarsia.bench.papers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Published figures beside measured ones, as a Markdown table, with a word on each row that falls short. */
final class Comparison {
    private final String title;
    private final String terms;
    private final List<String> headings;
    private final List<String> rows = new ArrayList<>();

    Comparison(String title, String terms, String... headings) {
        this.title = title;
        this.terms = terms;
        this.headings = List.of(headings);
    }

    /** Adds a row; {@code reached} tells whether we did at least as well as the paper. */
    void add(boolean reached, Object... cells) {
        addRow(cells, reached ? "yes" : "**no**");
    }

    /** Adds a row for which the paper has no figure, or one that measures something else. */
    void addIncomparable(Object... cells) {
        addRow(cells, "not comparable");
    }

    private void addRow(Object[] cells, String verdict) {
        rows.add(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " | ")) + verdict
                + " |\n");
    }

    String toMarkdown() {
        return "## " + title + "\n\n" + terms + "\n\n| " + String.join(" | ", headings) + " | reached |\n|"
                + "--:|".repeat(headings.size()) + "---|\n" + String.join("", rows);
    }
}
