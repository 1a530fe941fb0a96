package org.intarsia.spark;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.intarsia.cli.text.Json;
import org.intarsia.cli.text.Words;

/** What came of some files. It is a task's result, not an accumulator, so a task that runs twice counts once. */
final class Summary implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TreeMap<String, String> failures = new TreeMap<>();
    private long written;
    private long present;
    private long bytesIn;
    private long bytesOut;

    void written(long in, long out) {
        written++;
        bytesIn += in;
        bytesOut += out;
    }

    void present() {
        present++;
    }

    void failed(String file, String reason) {
        failures.put(file, reason);
    }

    Summary add(Summary other) {
        failures.putAll(other.failures);
        written += other.written;
        present += other.present;
        bytesIn += other.bytesIn;
        bytesOut += other.bytesOut;
        return this;
    }

    /** A line of JSON for each failure. */
    byte[] manifest() {
        StringBuilder lines = new StringBuilder();
        failures.forEach((file, reason) -> {
            Map<String, String> line = new LinkedHashMap<>();
            line.put("file", file);
            line.put("reason", reason);
            lines.append(Json.of(line)).append('\n');
        });
        return lines.toString().getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public String toString() {
        return Words.count(written, "file") + " written: " + Words.grouped(bytesIn) + " -> "
                + Words.count(bytesOut, "byte") + "; " + Words.grouped(present) + " already there; "
                + Words.grouped(failures.size()) + " failed";
    }
}
