package org.intarsia.cli.batch;

import org.intarsia.cli.io.Failure;
import org.intarsia.cli.text.Words;

/** Tells what came of each file, and of the batch. */
final class Tally {
    private final ProgressBar lines;
    private final boolean quiet;
    private int converted;
    private int skipped;
    private int failed;
    private long bytesIn;
    private long bytesOut;

    Tally(ProgressBar lines, boolean quiet) {
        this.lines = lines;
        this.quiet = quiet;
    }

    synchronized void converted(Job job, long inputBytes, Outcome outcome) {
        converted++;
        bytesIn += inputBytes;
        bytesOut += outcome.bytes();
        say(job.input().name() + " -> " + job.outputs().get(0).name() + ": " + sizes(inputBytes, outcome.bytes()) + ", "
                + outcome.details());
        if (!outcome.advice().isEmpty()) {
            say(job.input().name() + ": " + outcome.advice());
        }
    }

    synchronized void skipped() {
        skipped++;
    }

    synchronized void failed(Failure failure) {
        failed++;
        lines.println("intarsia: " + Words.printable(String.valueOf(failure.getMessage())));
    }

    /** Sums up, unless one line has said it all, and returns the exit code. */
    synchronized int finish(int passedOver) {
        if (converted + failed > 1 || skipped + passedOver > 0) {
            say(Words.count(converted, "file") + " written"
                    + (converted > 0 ? ": " + sizes(bytesIn, bytesOut) : "")
                    + (skipped > 0 ? "; " + Words.grouped(skipped) + " already there" : "")
                    + (passedOver > 0 ? "; " + Words.grouped(passedOver) + " with other extensions passed over" : "")
                    + (failed > 0 ? "; " + Words.grouped(failed) + " failed" : ""));
        }
        return failed > 0 ? 1 : 0;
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
