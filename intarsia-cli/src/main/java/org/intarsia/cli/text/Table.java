package org.intarsia.cli.text;

import java.util.StringJoiner;

/** Names on the left, values on the right. */
public final class Table {
    private static final int NAME_WIDTH = 16;

    private final StringJoiner lines = new StringJoiner(System.lineSeparator());

    public Table row(String name, String value) {
        lines.add((name + " ".repeat(Math.max(1, NAME_WIDTH - name.length())) + value).stripTrailing());
        return this;
    }

    @Override
    public String toString() {
        return lines.toString();
    }
}
