package org.intarsia.bench.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.intarsia.contour.ContourCode;
import org.intarsia.contour.ContourDecoder;
import org.intarsia.contour.search.ContourEncoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.region.Regions;

/** One contour code. An input is a byte each for width and height, and then the contours; other codes are passed over. */
record ContourTarget(ContourCode code) implements FuzzTarget {
    private static final int MAX_SIDE = 80;
    private static final int[] EFFORTS = {1, 5, 9};
    private static final int NOISE_SIDE = 7;

    @Override
    public void accept(byte[] input) {
        ByteSource source = new ByteSource(input);
        int width = 1 + source.readByteOrZero() % MAX_SIDE;
        int height = 1 + source.readByteOrZero() % MAX_SIDE;
        try {
            if (ContourDecoder.nameOf(source).equals(code.label())) {
                Regions regions = ContourDecoder.decode(source, width, height);
                FuzzTarget.check(
                        regions.equals(Regions.of(width, height, regions.ids())),
                        "the regions are not connected and numbered in order");
            }
        } catch (BadDataException refused) {
            // The documented answer.
        }
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) {
        List<Regions> partitions = List.of(
                Regions.single(3, 2),
                Regions.of(Specimens.WIDTH, Specimens.HEIGHT, Guidance.labels(Specimens.WIDTH, Specimens.HEIGHT)),
                Regions.of(
                        NOISE_SIDE,
                        NOISE_SIDE,
                        new Random(1).ints((long) NOISE_SIDE * NOISE_SIDE, 0, 3).toArray()));
        List<byte[]> seeds = new ArrayList<>();
        for (Regions partition : partitions) {
            for (int effort : EFFORTS) {
                ByteSink input = new ByteSink();
                input.writeByte(partition.width() - 1);
                input.writeByte(partition.height() - 1);
                input.write(ContourEncoder.encode(partition, code, effort));
                seeds.add(input.toArray());
            }
        }
        return seeds;
    }
}
