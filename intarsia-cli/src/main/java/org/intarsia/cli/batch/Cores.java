package org.intarsia.cli.batch;

import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.intarsia.Execution;
import org.intarsia.cli.io.Failure.Attempt;

/** Shares the threads between files and tiles: a core that has no file of its own helps with the tiles of another. */
final class Cores implements AutoCloseable {
    private final int threads;
    private final ExecutorService pool = Executors.newCachedThreadPool();
    private final ReadWriteLock heap = new ReentrantReadWriteLock(true);
    private final AtomicInteger busy = new AtomicInteger();

    Cores(int threads) {
        this.threads = threads;
    }

    Execution execution() {
        return Execution.DEFAULT.withThreads(threads).withExecutor(this::help);
    }

    /** Runs beside other files. */
    <T> T shared(Attempt<T> work) throws IOException {
        return holding(heap.readLock(), work);
    }

    /** Runs with the whole heap, once the files in hand are done. */
    <T> T alone(Attempt<T> work) throws IOException {
        return holding(heap.writeLock(), work);
    }

    private <T> T holding(Lock lock, Attempt<T> work) throws IOException {
        lock.lock();
        try {
            busy.incrementAndGet();
            return work.run();
        } finally {
            busy.decrementAndGet();
            lock.unlock();
        }
    }

    /** Nothing is queued, since a waiting helper would keep its picture in memory. */
    private void help(Runnable tiles) {
        if (busy.incrementAndGet() > threads) {
            busy.decrementAndGet();
            throw new RejectedExecutionException();
        }
        pool.execute(() -> {
            try {
                tiles.run();
            } finally {
                busy.decrementAndGet();
            }
        });
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
