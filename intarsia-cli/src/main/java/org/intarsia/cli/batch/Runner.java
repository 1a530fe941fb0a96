package org.intarsia.cli.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.intarsia.Execution;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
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
        try {
            if (skipExisting && job.outputs().stream().allMatch(Output::exists)) {
                tally.skipped();
                return;
            }
            for (Output output : job.outputs()) {
                output.checkFree();
            }
            byte[] bytes = job.input().read();
            Execution execution = cores.execution().withProgress(progress);
            Task task = new Task(job.input().name(), bytes, job.outputs(), execution, limits, progress);
            tally.converted(job, bytes.length, convert(task, cores, lanes));
        } catch (IOException | RuntimeException | OutOfMemoryError thrown) {
            tally.failed(Failure.of(job.input().name(), thrown));
        } finally {
            progress.accept(1);
        }
    }

    private Outcome convert(Task task, Cores cores, int lanes) throws IOException {
        if (lanes > 1) {
            long share = Math.max(1, Runtime.getRuntime().maxMemory() / lanes / HEAP_BYTES_PER_PIXEL);
            Limits modest = new Limits(Math.min(share, limits.maxPixels()), limits.maxMetadataBytes());
            try {
                return cores.shared(() -> conversion.convert(new Task(
                        task.name(), task.bytes(), task.outputs(), task.execution(), modest, task.progress())));
            } catch (IntarsiaException | OutOfMemoryError largeOrBad) {
                // The second try tells which.
            }
        }
        return cores.alone(() -> conversion.convert(task));
    }
}
