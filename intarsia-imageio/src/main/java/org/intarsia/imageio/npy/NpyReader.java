package org.intarsia.imageio.npy;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.raw.RawSamples;
import org.intarsia.imageio.raw.RawSource;
import org.intarsia.imageio.raw.Storage;

/** Reads an array of numbers in either order of axes and of bytes. */
public final class NpyReader {
    /** The share of the heap that turning an array from Fortran order may take. */
    private static final int HEAP_SHARE = 8;

    private static final int MOST_SLAB_BYTES = 1 << 30;

    private NpyReader() {}

    public static boolean begins(byte[] file) {
        return Bytes.matches(file, 0, NpyHeader.MAGIC);
    }

    /** Reads the header. The samples are read from the channel when they are asked for; the caller closes it. */
    public static ArraySource open(SeekableByteChannel channel, Request request) throws IOException {
        Storage file = Storage.of(channel);
        NpyHeader header = NpyHeader.read(file);
        ArrayLayout layout = header.layout();
        if (RawSamples.byteCount(layout) > channel.size() - header.length()) {
            throw new IntarsiaException("it is truncated: it is too short for an array of " + layout);
        }
        long end = header.length() + RawSamples.byteCount(layout);
        if (end < channel.size()) {
            if (begins(file.read(end, (int) Math.min(NpyHeader.MAGIC.length(), channel.size() - end)))) {
                throw new IntarsiaException("it holds several arrays, one after another; save each to its own file");
            }
            request.tell(Notice.dropped("the bytes after the array", "they are no part of it"));
        }
        if (header.order().equals(ByteOrder.BIG_ENDIAN) && layout.type().bytes() > 1) {
            request.tell(Notice.converted("big-endian samples", "little-endian ones of the same values"));
        }
        Storage samples = file.after(header.length());
        if (header.fortranOrder()
                && Arrays.stream(layout.shape()).filter(length -> length > 1).count() > 1) {
            request.tell(Notice.converted("Fortran order", "C order, with the same shape and values"));
            int slabBytes = (int) Math.min(MOST_SLAB_BYTES, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
            samples = new Transposed(samples, layout.shape(), layout.type().bytes(), slabBytes);
        }
        return new RawSource(layout, Metadata.NONE, samples, header.order(), request);
    }
}
