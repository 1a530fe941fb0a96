package org.intarsia.imageio.nifti;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.SampleType;
import org.intarsia.imageio.raw.RawSamples;

/** Writes a volume under the header that it came with, or else under a new one that has its spacing. */
public final class NiftiWriter {
    private static final int BUFFER_BYTES = 1 << 16;

    private NiftiWriter() {}

    /** Leaves the stream open. An array of too many axes is refused before anything is written. */
    public static void write(ArraySource source, OutputStream out, boolean gzipped, Consumer<Notice> notices)
            throws IOException {
        Optional<NiftiHeader> kept = keptHeader(source, notices);
        Arrangement arrangement = kept.isPresent() ? null : new Arrangement(source.layout(), source.metadata());
        try (OutputStream file = gzipped ? new GZIPOutputStream(new Unclosed(out), BUFFER_BYTES) : new Unclosed(out)) {
            if (arrangement == null) {
                writeAsItWas(source, kept.orElseThrow(), file);
            } else {
                writeAnew(source, arrangement, file, notices);
            }
        }
    }

    private static Optional<NiftiHeader> keptHeader(ArraySource source, Consumer<Notice> notices) {
        Optional<byte[]> block = source.metadata().get(Kind.NIFTI_HEADER);
        if (block.isEmpty()) {
            return Optional.empty();
        }
        try {
            NiftiHeader header = NiftiHeader.of(block.get());
            if (header.voxelOffset() == block.get().length
                    && header.layout().type() == source.layout().type()
                    && header.layout().channels() == source.layout().channels()
                    && Arrays.equals(header.layout().shape(), source.layout().shape())) {
                return Optional.of(header);
            }
            notices.accept(Notice.dropped(Kind.NIFTI_HEADER.subject(), "it describes another shape or type"));
        } catch (IntarsiaException damaged) {
            notices.accept(Notice.damaged(Kind.NIFTI_HEADER.subject(), String.valueOf(damaged.getMessage())));
        }
        return Optional.empty();
    }

    private static void writeAsItWas(ArraySource source, NiftiHeader header, OutputStream out) throws IOException {
        out.write(header.block());
        SampleType type = source.layout().type();
        for (int frame = 0; frame < source.layout().frames(); frame++) {
            RawSamples.writeFrame(
                    source,
                    frame,
                    band -> RawSamples.reorder(band, type, header.fields().order()),
                    out);
        }
    }

    private static void writeAnew(
            ArraySource source, Arrangement arrangement, OutputStream out, Consumer<Notice> notices)
            throws IOException {
        ArrayLayout layout = source.layout();
        SampleType written = arrangement.datatype().type();
        if (written != layout.type()) {
            notices.accept(
                    Notice.converted(layout.type().label() + " samples", written.label() + " of the same values"));
        }
        if (arrangement.splitsChannels()) {
            notices.accept(Notice.converted("the channels", "NIfTI's fifth dimension"));
        }
        out.write(arrangement.header(notices).block());
        for (long slice = 0; slice < arrangement.slices(); slice++) {
            int channel = arrangement.channel(slice);
            RawSamples.writeFrame(
                    source,
                    arrangement.frame(slice),
                    band -> widened(
                            arrangement.splitsChannels() ? channelOf(band, layout, channel) : band, layout.type()),
                    out);
        }
    }

    private static byte[] channelOf(byte[] pixels, ArrayLayout layout, int channel) {
        int size = layout.type().bytes();
        byte[] samples = new byte[pixels.length / layout.channels()];
        for (int to = 0, from = channel * size; to < samples.length; to += size, from += layout.pixelBytes()) {
            System.arraycopy(pixels, from, samples, to, size);
        }
        return samples;
    }

    private static byte[] widened(byte[] samples, SampleType type) {
        if (type != SampleType.FLOAT16) {
            return samples;
        }
        byte[] floats = new byte[2 * samples.length];
        for (int i = 0; i < samples.length / type.bytes(); i++) {
            SampleType.FLOAT32.setLong(floats, i, Float.floatToRawIntBits((float) type.getDouble(samples, i)));
        }
        return floats;
    }

    /** Lets the deflater be closed without the caller's stream. */
    private static final class Unclosed extends FilterOutputStream {
        Unclosed(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            out.write(bytes, from, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
