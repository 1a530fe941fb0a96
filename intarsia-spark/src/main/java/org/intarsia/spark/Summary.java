package org.intarsia.spark;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.intarsia.Notice;
import org.intarsia.cli.text.Json;
import org.intarsia.cli.text.Words;

/** What came of some files. It is a task's result, not an accumulator, so a task that runs twice counts once. */
final class Summary implements Serializable {
    private static final long serialVersionUID = 1L;

    private final TreeMap<String, String> failures = new TreeMap<>();
    private final TreeMap<String, String> notices = new TreeMap<>();
    private long hidden;
    private long written;
    private long present;
    private long bytesIn;
    private long bytesOut;

    void read(long bytes) {
        bytesIn += bytes;
    }

    void written(long bytes) {
        written++;
        bytesOut += bytes;
    }

    long filesWritten() {
        return written;
    }

    void hidden(long count) {
        hidden += count;
    }

    /** Of each kind the first line in order is kept, so that the result does not depend on the tasks. */
    synchronized void noticed(String file, Notice notice) {
        String line = file + ": " + notice.message();
        notices.merge(notice.effect() == Notice.Effect.DAMAGED ? line : notice.kind(), line, Summary::first);
    }

    /** A line for each kind of thing that was dropped or converted, and for each damaged part. */
    Collection<String> notices() {
        return notices.values();
    }

    private static String first(String one, String other) {
        return one.compareTo(other) <= 0 ? one : other;
    }

    void present() {
        present++;
    }

    void failed(String file, String reason) {
        failures.put(file, reason);
    }

    Summary add(Summary other) {
        failures.putAll(other.failures);
        other.notices.forEach((kind, line) -> notices.merge(kind, line, Summary::first));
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
                + (hidden == 0 ? "" : Words.grouped(hidden) + " hidden; ")
                + Words.grouped(failures.size()) + " failed";
    }
}
