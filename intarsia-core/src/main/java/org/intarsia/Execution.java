package org.intarsia;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.intarsia.tile.Workers;

/**
 * Where work runs. The calling thread always takes part, and results never depend on these choices. An interrupted
 * call ends with {@link java.util.concurrent.CancellationException} and leaves the thread's flag set. Immutable.
 */
public final class Execution {
    /** Every core, through the common pool, with no report of progress. */
    public static final Execution DEFAULT = new Execution(
            new Workers(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), share -> {}),
            Notice.IGNORE);

    private final Workers workers;
    private final Consumer<Notice> notices;

    private Execution(Workers workers, Consumer<Notice> notices) {
        this.notices = notices;
        this.workers = workers;
    }

    /** Uses at most this many threads for one call, the caller's included. */
    public Execution withThreads(int threads) {
        Arguments.inRange("threads", threads, 1, Integer.MAX_VALUE);
        return new Execution(new Workers(workers.executor(), threads, workers.progress()), notices);
    }

    /** Takes the other threads from this executor. It may be the one that the call itself runs on. */
    public Execution withExecutor(Executor executor) {
        return new Execution(
                new Workers(Objects.requireNonNull(executor), workers.threads(), workers.progress()), notices);
    }

    /** Reports the share done, from 0 to 1, from any thread but one at a time. What the listener throws ends the call. */
    public Execution withProgress(DoubleConsumer listener) {
        return new Execution(
                new Workers(workers.executor(), workers.threads(), Objects.requireNonNull(listener)), notices);
    }

    /** Tells of whatever a call drops or converts, such as the thumbnail of a crop. */
    public Execution withNotices(Consumer<Notice> listener) {
        return new Execution(workers, Objects.requireNonNull(listener));
    }

    Consumer<Notice> notices() {
        return notices;
    }

    Workers workers() {
        return workers;
    }
}
