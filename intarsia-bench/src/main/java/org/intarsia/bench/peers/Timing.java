package org.intarsia.bench.peers;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Execution;
import org.intarsia.Intarsia;
import org.intarsia.Picture;

/** What one setting of one codec made of each picture, and the CPU seconds that it took. */
record Timing(String codec, String setting, long[] bytes, double[] encoding, double[] decoding) {
    private static final Execution ALONE = Execution.DEFAULT.withThreads(1);

    Timing(String codec, String setting, int pictures) {
        this(codec, setting, new long[pictures], new double[pictures], new double[pictures]);
    }

    /** Takes each picture's least times, over as many passes as begin within so many seconds. */
    static Timing ofOurs(List<Picture> pictures, int effort, double seconds) throws IOException {
        Timing timing = new Timing(Measurement.OURS, Integer.toString(effort), pictures.size());
        Arrays.fill(timing.encoding, Double.MAX_VALUE);
        Arrays.fill(timing.decoding, Double.MAX_VALUE);
        EncodeOptions options = EncodeOptions.lossless().withEffort(effort).withExecution(ALONE);
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        double end = clock.getCurrentThreadCpuTime() + 1e9 * seconds;
        do {
            for (int i = 0; i < pictures.size(); i++) {
                long start = clock.getCurrentThreadCpuTime();
                byte[] coded = Intarsia.encode(pictures.get(i), options);
                long middle = clock.getCurrentThreadCpuTime();
                Picture back = Intarsia.decode(coded, DecodeOptions.DEFAULT.withExecution(ALONE));
                timing.decoding[i] = Math.min(timing.decoding[i], (clock.getCurrentThreadCpuTime() - middle) / 1e9);
                timing.encoding[i] = Math.min(timing.encoding[i], (middle - start) / 1e9);
                timing.bytes[i] = coded.length;
                if (!back.equals(pictures.get(i))) {
                    throw new IllegalStateException("effort " + effort + " changed a picture");
                }
            }
        } while (clock.getCurrentThreadCpuTime() < end);
        return timing;
    }

    /** The same with the lesser of each time, for a later setting that gave the same sizes. */
    Timing joinedTo(Timing later) {
        return new Timing(
                codec,
                setting.split("-", -1)[0] + "-" + later.setting,
                bytes,
                least(encoding, later.encoding),
                least(decoding, later.decoding));
    }

    private static double[] least(double[] one, double[] other) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> Math.min(one[i], other[i]))
                .toArray();
    }
}
