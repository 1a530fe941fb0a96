package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class ManyThreadsTest {
    private static final int THREADS = 6;
    private static final Execution SERIAL = Execution.DEFAULT.withThreads(1);
    private static final Picture PHOTO = scene(3, 8);
    private static final EncodeOptions TILED = EncodeOptions.lossless().withTileSize(64);

    private record Job(Picture picture, EncodeOptions options) {}

    @Test
    void callsThatShareTheirArgumentsAndTheirOwnExecutorGiveWhatOneThreadGives() throws Exception {
        Picture mask = Picture.ofInts(140, 12, 1, 8, TestPictures.cells(140, 12, 9, 1));
        List<Job> jobs = List.of(
                new Job(mask, TILED),
                new Job(PHOTO, TILED),
                new Job(scene(1, 16), EncodeOptions.maxError(3)),
                new Job(PHOTO, EncodeOptions.quality(60)),
                new Job(PHOTO, EncodeOptions.quality(60).withMethod(Method.SMOOTH)));
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        Execution shared = Execution.DEFAULT.withExecutor(pool).withThreads(THREADS);
        try {
            for (Job job : jobs) {
                byte[] file = Intarsia.encode(job.picture, job.options.withExecution(SERIAL));
                Picture decoded = Intarsia.decode(file, DecodeOptions.DEFAULT.withExecution(SERIAL));
                List<Callable<Picture>> calls = new ArrayList<>();
                for (int i = 0; i < THREADS; i++) {
                    calls.add(() -> {
                        assertThat(Intarsia.encode(job.picture, job.options.withExecution(shared)))
                                .isEqualTo(file);
                        return Intarsia.decode(file, DecodeOptions.DEFAULT.withExecution(shared));
                    });
                }
                for (Future<Picture> result : pool.invokeAll(calls)) {
                    assertThat(result.get()).isEqualTo(decoded);
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void anInterruptedThreadDoesNoWork() {
        byte[] file = Intarsia.encode(PHOTO);
        for (ThrowingCallable call : List.<ThrowingCallable>of(
                () -> Intarsia.encode(PHOTO),
                () -> Intarsia.encode(PHOTO, EncodeOptions.quality(60)),
                () -> Intarsia.decode(file))) {
            Thread.currentThread().interrupt();
            assertCancelled(call);
        }
    }

    @Test
    void anInterruptionDuringOneTileStopsTheRest() {
        byte[] file = Intarsia.encode(PHOTO, TILED);
        AtomicInteger tilesDone = new AtomicInteger();
        Execution interrupting = SERIAL.withProgress(share -> {
            tilesDone.incrementAndGet();
            Thread.currentThread().interrupt();
        });
        assertCancelled(() -> Intarsia.decode(file, DecodeOptions.DEFAULT.withExecution(interrupting)));
        assertCancelled(() -> Intarsia.encode(PHOTO, TILED.withExecution(interrupting)));
        assertThat(tilesDone).hasValue(2);
    }

    private static void assertCancelled(ThrowingCallable call) {
        try {
            assertThatThrownBy(call).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).as("the flag stays set").isTrue();
        }
    }

    private static Picture scene(int channels, int bits) {
        return new Picture(
                Samples.of(TestPictures.scene(new Layout(140, 12, channels, bits), 0.02, 1)), null, Metadata.NONE);
    }
}
