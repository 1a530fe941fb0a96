package org.intarsia.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Streams;
import org.junit.jupiter.api.Test;

class RunnerTest {
    private static final Limits BOUNDLESS = new Limits(Long.MAX_VALUE, 0);
    private static final Outcome DONE = new Outcome(1, "");

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Streams streams = new Streams(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            new PrintStream(err, true, UTF_8),
            unused -> false);

    @Test
    void smallPicturesRunSideBySide() throws IOException {
        CountDownLatch both = new CountDownLatch(2);
        assertThat(run(2, task -> {
                    both.countDown();
                    try {
                        assertThat(both.await(1, TimeUnit.MINUTES)).isTrue();
                    } catch (InterruptedException interrupted) {
                        throw new AssertionError(interrupted);
                    }
                    return DONE;
                }))
                .isZero();
    }

    @Test
    void largePicturesRunAlone() throws IOException {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger mostCompany = new AtomicInteger();
        assertThat(run(200, task -> {
                    int company = running.getAndIncrement();
                    try {
                        if (!task.limits().equals(BOUNDLESS)) {
                            throw new IntarsiaException("over the limit");
                        }
                        mostCompany.accumulateAndGet(company, Math::max);
                        return DONE;
                    } finally {
                        running.decrementAndGet();
                    }
                }))
                .isZero();
        assertThat(mostCompany).hasValue(0);
        assertThat(err.toString(UTF_8)).contains("200 files written");
    }

    @Test
    void theBarMovesOnlyForwardAndIsErasedBeforeALine() {
        try (ProgressBar bar = new ProgressBar(streams.err(), 2, false)) {
            DoubleConsumer job = bar.newJob();
            job.accept(1);
            job.accept(0.2);
            assertThat(bar.paint()).isTrue();
            bar.println("done");
        }
        assertThat(err.toString(UTF_8)).matches("\r\\[#{15}-{15}] 50%, \\d+ s\r +\rdone\\R");
    }

    private int run(int count, Conversion conversion) throws IOException {
        Job job = new Job(Input.of(Input.STANDARD, streams), List.of(Output.standard(streams)));
        try (ProgressBar bar = new ProgressBar(streams.err(), count, false)) {
            Tally tally = new Tally(bar, false);
            new Runner(conversion, BOUNDLESS, 2, false, bar, tally).run(Collections.nCopies(count, job));
            return tally.finish(0);
        }
    }
}
