package org.intarsia.cli.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.intarsia.Execution;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Output;

/**
 * Converts small pictures side by side and large ones alone. A picture is first tried under a pixel limit that fits one
 * thread's share of the heap; readers check limits before they allocate, so learning that it is large costs nothing.
 */
record Runner(Conversion conversion, Limits limits, int threads, boolean skipExisting, ProgressBar bar, Tally tally) {
    /** Room for a few copies of the deepest samples, and for the coders' working planes. */
    private static final int HEAP_BYTES_PER_PIXEL = 96;

    void run(List<Job> jobs) {
        int lanes = Math.min(threads, jobs.size());
        AtomicInteger next = new AtomicInteger();
        try (Cores cores = new Cores(threads)) {
            Runnable lane = () -> {
                for (int index = next.getAndIncrement(); index < jobs.size(); index = next.getAndIncrement()) {
                    run(jobs.get(index), cores, lanes);
                }
            };
            List<CompletableFuture<Void>> others = new ArrayList<>();
            for (int other = 1; other < lanes; other++) {
                others.add(CompletableFuture.runAsync(lane, work -> new Thread(work).start()));
            }
            lane.run();
            others.forEach(CompletableFuture::join);
        }
    }

    private void run(Job job, Cores cores, int lanes) {
        DoubleConsumer progress = bar.newJob();
        Queue<Notice> notices = new ConcurrentLinkedQueue<>();
        List<Output> outputs = job.outputs().stream()
                .map(output -> output.telling(notices::add))
                .toList();
        Execution execution = cores.execution().withProgress(progress).withNotices(notices::add);
        Function<Limits, Task> within = allowed -> {
            notices.clear();
            return new Task(job.input(), outputs, execution, allowed, progress, notices::add, skipExisting);
        };
        try {
            Outcome outcome =
                    conversion.choosesItsOutputs() || within.apply(limits).needs(outputs)
                            ? convert(within, cores, lanes)
                            : Outcome.SKIPPED;
            if (outcome.equals(Outcome.SKIPPED)) {
                tally.skipped();
            } else {
                tally.converted(job, job.input().size(), outcome, notices);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            tally.failed(Failure.of(job.input().name(), thrown));
        } finally {
            job.input().release();
            progress.accept(1);
        }
    }

    private Outcome convert(Function<Limits, Task> within, Cores cores, int lanes) throws IOException {
        if (lanes > 1) {
            long share = Math.max(1, Runtime.getRuntime().maxMemory() / lanes / HEAP_BYTES_PER_PIXEL);
            Limits modest = new Limits(Math.min(share, limits.maxPixels()), limits.maxMetadataBytes());
            try {
                return cores.shared(() -> conversion.convert(within.apply(modest)));
            } catch (IntarsiaException | OutOfMemoryError largeOrBad) {
                // The second try tells which.
            }
        }
        return cores.alone(() -> conversion.convert(within.apply(limits)));
    }
}
