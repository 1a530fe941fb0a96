package org.intarsia.cli.batch;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** Lines of text, with a bar beneath them that appears on a terminal once the work has taken a while. */
final class ProgressBar implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 700;
    private static final long REFRESH_MILLIS = 200;
    private static final int CELLS = 30;

    private final PrintStream err;
    private final int jobs;
    private final long start = System.nanoTime();
    private double done;
    private int shown;
    private boolean closed;

    ProgressBar(PrintStream err, int jobs, boolean visible) {
        this.err = err;
        this.jobs = jobs;
        if (visible) {
            Thread painter = new Thread(this::paintUntilClosed, "progress");
            painter.setDaemon(true);
            painter.start();
        }
    }

    /** A listener for the share done of one job. It never moves back. */
    DoubleConsumer newJob() {
        double[] reached = new double[1];
        return share -> {
            synchronized (this) {
                done += Math.max(0, share - reached[0]);
                reached[0] = Math.max(reached[0], share);
            }
        };
    }

    synchronized void println(String line) {
        erase();
        err.println(line);
    }

    @Override
    public synchronized void close() {
        erase();
        closed = true;
    }

    private void paintUntilClosed() {
        try {
            Thread.sleep(PATIENCE_MILLIS);
            while (paint()) {
                Thread.sleep(REFRESH_MILLIS);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized boolean paint() {
        if (!closed) {
            double share = Math.min(1, done / jobs);
            int filled = (int) (share * CELLS);
            String bar = "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (100 * share) + "%, "
                    + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s";
            err.print("\r" + bar);
            err.flush();
            shown = bar.length();
        }
        return !closed;
    }

    private void erase() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }
}
