package org.intarsia.cli.batch;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.intarsia.Notice;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.text.Words;

/** Tells what came of each file, and of the batch. */
final class Tally {
    private final ProgressBar lines;
    private final boolean quiet;
    private final Map<String, Heard> heard = new LinkedHashMap<>();
    private boolean misused;
    private int converted;
    private int skipped;
    private int failed;
    private long bytesIn;
    private long bytesOut;

    /** A kind of notice: the first of the files that had it, and how many did. */
    private record Heard(String file, Notice notice, int files) {}

    Tally(ProgressBar lines, boolean quiet) {
        this.lines = lines;
        this.quiet = quiet;
    }

    synchronized void converted(Job job, long inputBytes, Outcome outcome, Collection<Notice> notices) {
        converted++;
        bytesIn += inputBytes;
        bytesOut += outcome.bytes();
        say(job.input().name() + " -> "
                + (outcome.place().isEmpty() ? job.outputs().get(0).name() : outcome.place()) + ": "
                + sizes(inputBytes, outcome.bytes()) + ", " + outcome.details());
        if (!outcome.advice().isEmpty()) {
            say(job.input().name() + ": " + outcome.advice());
        }
        Set<String> told = new HashSet<>();
        for (Notice notice : notices) {
            // Damage is the matter of one file, and each is named.
            boolean damage = notice.effect() == Notice.Effect.DAMAGED;
            if (damage && told.add(notice.message())) {
                say(job.input().name() + ": " + notice.message());
            } else if (!damage && told.add(notice.kind())) {
                heard.merge(
                        notice.kind(),
                        new Heard(job.input().name(), notice, 1),
                        (old, next) -> new Heard(old.file, old.notice, old.files + 1));
            }
        }
    }

    synchronized void skipped() {
        skipped++;
    }

    synchronized void failed(Failure failure) {
        failed++;
        misused |= failure.getCause() instanceof UsageException;
        lines.println("intarsia: " + Words.printable(String.valueOf(failure.getMessage())));
    }

    /** Sums up, unless one line has said it all, and returns the exit code. */
    synchronized int finish(int passedOver) {
        for (Heard kind : heard.values()) {
            say(kind.file + (kind.files > 1 ? " and " + Words.grouped(kind.files - 1L) + " more" : "") + ": "
                    + kind.notice.message());
        }
        if (converted + failed > 1 || skipped + passedOver > 0) {
            say(Words.count(converted, "file") + " written"
                    + (converted > 0 ? ": " + sizes(bytesIn, bytesOut) : "")
                    + (skipped > 0 ? "; " + Words.grouped(skipped) + " already there" : "")
                    + (passedOver > 0 ? "; " + Words.grouped(passedOver) + " with other extensions passed over" : "")
                    + (failed > 0 ? "; " + Words.grouped(failed) + " failed" : ""));
        }
        return misused && converted == 0 ? 2 : Integer.signum(failed);
    }

    private void say(String line) {
        if (!quiet) {
            lines.println(Words.printable(line));
        }
    }

    private static String sizes(long in, long out) {
        return Words.grouped(in) + " -> " + Words.count(out, "byte") + " (" + Words.percent(out, in) + ")";
    }
}
