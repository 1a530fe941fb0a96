package org.intarsia.bench.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Execution;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.intarsia.container.Container;
import org.intarsia.container.StoredFile;
import org.intarsia.entropy.ByteSink;

/** Whole files, through the public API. An input is a file without its checksum, which is added here. */
final class ContainerTarget implements FuzzTarget {
    static final Limits LIMITS = new Limits(1 << 12, 1 << 16);
    static final DecodeOptions OPTIONS =
            DecodeOptions.DEFAULT.withLimits(LIMITS).withExecution(Execution.DEFAULT.withThreads(1));

    private static final int TILE_SIDE = 64;

    @Override
    public void accept(byte[] input) {
        CRC32 checksum = new CRC32();
        checksum.update(input);
        ByteSink sink = new ByteSink();
        sink.write(input);
        sink.writeInt((int) checksum.getValue());
        byte[] file = sink.toArray();
        try {
            // The checksum is as good as a die for choosing one of the calls.
            switch ((int) (checksum.getValue() % 4)) {
                case 0 -> {
                    Intarsia.inspect(file, LIMITS);
                    Intarsia.dissect(file, LIMITS);
                }
                case 1 -> {
                    Intarsia.decodePartition(file, OPTIONS);
                    Intarsia.decode(file, OPTIONS.withScale(2));
                }
                default -> {
                    Picture picture = Intarsia.decode(file, OPTIONS).expandPalette();
                    FuzzTarget.check((long) picture.width() * picture.height() <= LIMITS.maxPixels(), "over the limit");
                }
            }
        } catch (IntarsiaException refused) {
            // The documented answer.
        }
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) {
        List<byte[]> files = new ArrayList<>();
        specimens.all().forEach(specimen -> files.add(specimen.file()));
        files.add(twoTiles(EncodeOptions.lossless()));
        files.add(twoTiles(EncodeOptions.quality(50)));
        return files.stream()
                .map(file -> Arrays.copyOf(file, file.length - Integer.BYTES))
                .toList();
    }

    @Override
    public boolean isStructured() {
        return true;
    }

    /** As release 1 framed them. */
    private static byte[] twoTiles(EncodeOptions options) {
        int[] ramp = new int[2 * TILE_SIDE * 3 * 4];
        Arrays.setAll(ramp, i -> i / 4 % TILE_SIDE + i % 4);
        Picture picture = Picture.ofInts(2 * TILE_SIDE, 3, 4, Byte.SIZE, ramp);
        return Container.of(StoredFile.of(Intarsia.encode(picture, options.withTileSize(TILE_SIDE))))
                .writeVersionOne();
    }
}
