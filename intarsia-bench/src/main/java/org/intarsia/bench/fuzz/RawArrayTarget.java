package org.intarsia.bench.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MemoryChannel;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.nifti.NiftiReader;
import org.intarsia.imageio.nifti.NiftiWriter;
import org.intarsia.imageio.npy.NpyReader;
import org.intarsia.imageio.npy.NpyWriter;
import org.intarsia.imageio.raw.RawSamples;

/** The readers of .npy and NIfTI. Whatever is read must be written and read again with the same samples. */
enum RawArrayTarget implements FuzzTarget {
    NPY,
    NIFTI;

    private static final Request REQUEST = new Request(ContainerTarget.LIMITS, Request.ONLY_FRAME, Notice.IGNORE);
    private static final int MOST_BYTES = 1 << 16;
    private static final int[][] SHAPES = {{3}, {2, 5}, {2, 2, 3}, {2, 1, 2, 5}};

    @Override
    public void accept(byte[] input) {
        try {
            SampleArray array;
            try {
                ArraySource source = open(input);
                if (RawSamples.byteCount(source.layout()) > MOST_BYTES) {
                    source.read(source.layout().frames() - 1, 0, 0, 1, 1);
                    return;
                }
                array = SampleArray.copyOf(source);
            } catch (IntarsiaException refused) {
                return;
            }
            FuzzTarget.check(SampleArray.copyOf(open(written(array, false))).equals(array), "it came back changed");
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (SampleType type : SampleType.values()) {
            ArrayLayout layout = ArrayLayout.of(type, SHAPES[seeds.size() / 2 % SHAPES.length]);
            SampleArray array = SampleArray.ofBytes(layout, new byte[(int) RawSamples.byteCount(layout)]);
            seeds.add(written(array, false));
            seeds.add(this == NIFTI ? written(array, true) : inFortranOrder(written(array, false)));
        }
        // A side this long takes NIfTI-2.
        ArrayLayout row = ArrayLayout.of(SampleType.UINT8, Short.MAX_VALUE + 1);
        seeds.add(Arrays.copyOf(written(SampleArray.ofBytes(row, new byte[row.width()]), false), 800));
        return seeds;
    }

    @Override
    public boolean isStructured() {
        return true;
    }

    private ArraySource open(byte[] file) throws IOException {
        MemoryChannel channel = new MemoryChannel(file);
        return this == NPY ? NpyReader.open(channel, REQUEST) : NiftiReader.open(channel, REQUEST);
    }

    private byte[] written(SampleArray array, boolean gzipped) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (this == NPY) {
            NpyWriter.write(array, out);
        } else {
            NiftiWriter.write(array, out, gzipped, Notice.IGNORE);
        }
        return out.toByteArray();
    }

    private static byte[] inFortranOrder(byte[] file) {
        String text = new String(file, StandardCharsets.ISO_8859_1);
        return Bytes.of(text.replace("False", "True ").replace('<', '>'));
    }
}
