package org.intarsia;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleConsumer;
import org.intarsia.tile.Workers;

/**
 * Where work runs. The calling thread always takes part, and results never depend on these choices. An interrupted
 * call ends with {@link java.util.concurrent.CancellationException} and leaves the thread's flag set. Immutable.
 */
public final class Execution {
    /** Every core, through the common pool, with no report of progress. */
    public static final Execution DEFAULT = new Execution(
            new Workers(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), share -> {}));

    private final Workers workers;

    private Execution(Workers workers) {
        this.workers = workers;
    }

    /** Uses at most this many threads for one call, the caller's included. */
    public Execution withThreads(int threads) {
        Arguments.inRange("threads", threads, 1, Integer.MAX_VALUE);
        return new Execution(new Workers(workers.executor(), threads, workers.progress()));
    }

    /** Takes the other threads from this executor. It may be the one that the call itself runs on. */
    public Execution withExecutor(Executor executor) {
        return new Execution(new Workers(Objects.requireNonNull(executor), workers.threads(), workers.progress()));
    }

    /** Reports the share done, from 0 to 1, from any thread but one at a time. What the listener throws ends the call. */
    public Execution withProgress(DoubleConsumer listener) {
        return new Execution(new Workers(workers.executor(), workers.threads(), Objects.requireNonNull(listener)));
    }

    Workers workers() {
        return workers;
    }
}
