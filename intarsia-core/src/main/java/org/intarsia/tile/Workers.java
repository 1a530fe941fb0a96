package org.intarsia.tile;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.intarsia.picture.Interruption;

/**
 * Runs numbered tasks on the calling thread and on as many of an executor's as are free. The caller takes part, so a
 * busy executor delays nothing and nested use cannot deadlock.
 *
 * @param progress told the share of the tasks that is done; whatever it throws ends the work
 */
public record Workers(Executor executor, int threads, DoubleConsumer progress) {
    public static final Workers SERIAL = new Workers(Runnable::run, 1, share -> {});

    /** The same workers, with their progress reported as a part of a longer job. */
    public Workers between(double from, double to) {
        return new Workers(executor, threads, share -> progress.accept(from + share * (to - from)));
    }

    /** The same workers for tasks nested in others, which report no progress of their own. */
    public Workers silent() {
        return new Workers(executor, threads, share -> {});
    }

    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, index -> results.set(index, task.apply(index)));
        List<T> list = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            list.add(results.get(index));
        }
        return list;
    }

    public void forEach(int count, IntConsumer task) {
        Job job = new Job(count, task, progress);
        try {
            for (int helper = 1; helper < Math.min(threads, count); helper++) {
                executor.execute(job::work);
            }
        } catch (RejectedExecutionException full) {
            // The calling thread does what the executor will not.
        }
        job.work();
        job.await();
    }

    private static final class Job {
        private final int count;
        private final IntConsumer task;
        private final DoubleConsumer progress;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<Throwable> failure = new AtomicReference<>();
        private final CountDownLatch unfinished;
        private int done;

        Job(int count, IntConsumer task, DoubleConsumer progress) {
            this.count = count;
            this.task = task;
            this.progress = progress;
            this.unfinished = new CountDownLatch(count);
        }

        void work() {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    if (failure.get() == null) {
                        Interruption.check();
                        task.accept(index);
                        reportOneDone();
                    }
                } catch (RuntimeException | Error thrown) {
                    failure.compareAndSet(null, thrown);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        private synchronized void reportOneDone() {
            progress.accept((double) ++done / count);
        }

        void await() {
            try {
                unfinished.await();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                failure.compareAndSet(null, new CancellationException("interrupted"));
            }
            if (failure.get() instanceof RuntimeException thrown) {
                throw thrown;
            }
            if (failure.get() instanceof Error thrown) {
                throw thrown;
            }
        }
    }
}
