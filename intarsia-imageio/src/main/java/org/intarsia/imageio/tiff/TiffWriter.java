package org.intarsia.imageio.tiff;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.FrameInfo;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.SampleRange;
import org.intarsia.imageio.tiff.SegmentWriter.Placement;
import org.intarsia.imageio.tiff.description.StackDescription;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.Framing;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.metadata.MetadataWriter;
import org.intarsia.imageio.tiff.metadata.OtherFields;
import org.intarsia.imageio.tiff.metadata.TiffExif;
import org.intarsia.metadata.ValidityMask;
import org.jspecify.annotations.Nullable;

/**
 * Writes any array as a page for each frame. The samples come first and the directories last, when it is known whether
 * the file needs BigTIFF. EXIF data is itself a small TIFF file, so the output starts with it and every offset inside,
 * a maker's note included, stays right.
 */
public final class TiffWriter {
    private static final long MAX_CLASSIC_BYTES = 0xFFFFFFFFL;
    private static final int BUFFER_BYTES = 1 << 16;

    /** A page or its mask, whose samples have been written. */
    private record Written(
            int frame,
            boolean mask,
            Placement placement,
            @Nullable ArrayLayout rescaled) {}

    private final ArraySource source;
    private final Consumer<Notice> notices;
    private final Metadata first;
    private final ByteOrder order;
    private final boolean startsWithExif;
    private final byte[] description;

    /** What a later page gets of the first one's metadata, if it has the same. */
    private final Metadata repeated;

    private final List<Written> written = new ArrayList<>();

    TiffWriter(ArraySource source, Consumer<Notice> listener) throws IOException {
        this.source = source;
        Set<String> told = new HashSet<>();
        notices = notice -> {
            if (told.add(notice.kind())) {
                listener.accept(notice);
            }
        };
        FrameInfo info = source.frameInfo(0);
        first = info.metadata();
        order = MetadataWriter.orderOf(first);
        startsWithExif = first.get(Kind.EXIF).flatMap(TiffExif::orderOf).equals(Optional.of(order));
        PageForm form = PageForm.of(source.layout(), info, notices);
        ArrayLayout stored = form.layout().withFrameAxes(source.layout().frameAxes());
        Metadata described =
                first.has(Kind.AXES) ? first : first.withAxes(source.metadata().axes());
        description = StackDescription.toWrite(described, stored, form.planar(), notices);
        boolean describesStack = StackDescription.of(description).isPresent() || description.length == 0;
        repeated = OtherFields.withoutImageJ(
                describesStack ? first.without(Kind.DESCRIPTION).without(Kind.AXES) : first);
    }

    public static void write(Picture picture, OutputStream out, Consumer<Notice> notices) throws IOException {
        write(ArraySource.of(picture), out, notices);
    }

    /** Writes to a stream, which gets nothing until the file is complete. */
    public static void write(ArraySource source, OutputStream out, Consumer<Notice> notices) throws IOException {
        try (Spool spool = new Spool()) {
            spool.drain(new TiffWriter(source, notices).writeBody(spool, MAX_CLASSIC_BYTES), out);
        }
    }

    /** Writes to a channel from its position on, and leaves it open and at the end. */
    public static void write(ArraySource source, SeekableByteChannel channel, Consumer<Notice> notices)
            throws IOException {
        long start = channel.position();
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
        byte[] header = new TiffWriter(source, notices).writeBody(out, MAX_CLASSIC_BYTES);
        out.flush();
        long end = channel.position();
        channel.position(start);
        out.write(header);
        out.flush();
        channel.position(end);
    }

    /** Writes the whole file, and returns the header that must replace its first bytes. */
    byte[] writeBody(OutputStream out, long maxClassicBytes) throws IOException {
        Framing classic = new Framing(order, false);
        Framing big = new Framing(order, true);
        try (SegmentWriter file = new SegmentWriter(out, order)) {
            byte[] exif = first.get(Kind.EXIF).filter(block -> startsWithExif).orElse(new byte[0]);
            file.write(Arrays.copyOf(exif, Math.max(exif.length, big.headerBytes())));
            long directoryBytes = 0;
            for (int frame = 0; frame < source.layout().frames(); frame++) {
                int before = written.size();
                writeSamples(frame, file);
                for (Written page : written.subList(before, written.size())) {
                    directoryBytes += directoryOf(page, classic).size(classic);
                }
            }
            file.write(new byte[(int) (file.position() % 2)]);
            Framing framing = file.position() + directoryBytes > maxClassicBytes ? big : classic;
            byte[] header = framing.header(file.position());
            for (int i = 0; i < written.size(); i++) {
                Directory directory = directoryOf(written.get(i), framing);
                long next = i + 1 < written.size() ? file.position() + directory.size(framing) : 0;
                file.write(directory.toBytes(framing, file.position(), next));
            }
            return header;
        }
    }

    private void writeSamples(int frame, SegmentWriter file) throws IOException {
        ArrayLayout layout = source.layout();
        int width = layout.width();
        FrameInfo info = infoOf(frame);
        ArraySource rescaled = rescaled(frame, info.metadata());
        PageForm form = PageForm.of(rescaled == null ? layout : rescaled.layout(), info, notices);
        // ImageJ reads no tiles.
        boolean tiled = SegmentWriter.prefersTiles(form.layout()) && !Bytes.matches(description, 0, "ImageJ");
        Placement placement = file.write(
                form,
                tiled,
                (top, rows) -> rescaled == null
                        ? source.read(frame, 0, top, width, rows)
                        : rescaled.read(0, 0, top, width, rows));
        written.add(new Written(frame, false, placement, rescaled == null ? null : rescaled.layout()));
        ValidityMask mask =
                info.metadata().get(Kind.VALIDITY_MASK).map(ValidityMask::new).orElse(null);
        if (mask != null && mask.hasSize(width, layout.height())) {
            PageForm bits = PageForm.ofMask(width, layout.height());
            written.add(
                    new Written(frame, true, file.write(bits, tiled, (top, rows) -> mask.next(rows * width)), null));
        } else if (mask != null) {
            notices.accept(Notice.dropped(Kind.VALIDITY_MASK.subject(), "it is for a picture of another size"));
        }
    }

    /** The frame at full range, if its brightest sample is not all ones, which TIFF's readers take it to be. */
    private @Nullable ArraySource rescaled(int frame, Metadata metadata) throws IOException {
        if (!metadata.has(Kind.MAX_VALUE) || !source.layout().framesArePictures()) {
            return null;
        }
        Picture picture = source.readPicture(frame);
        if (!SampleRange.hasOwnMaxValue(picture)) {
            return null;
        }
        Picture scaled = SampleRange.inWholeBytes(picture);
        notices.accept(SampleRange.scaling(picture, scaled.bits()));
        return ArraySource.of(scaled);
    }

    /** Made anew each time, since a long stack's directories would fill the memory. */
    private Directory directoryOf(Written page, Framing framing) throws IOException {
        ArrayLayout layout = page.rescaled == null ? source.layout() : page.rescaled;
        Directory directory;
        if (page.mask) {
            directory = new Directory();
            directory.putLongs(Tag.SUBFILE_TYPE, Tag.MASK);
            MetadataWriter.putResolution(Optional.empty(), directory);
            PageForm.ofMask(layout.width(), layout.height()).describe(directory);
        } else {
            FrameInfo info = infoOf(page.frame);
            directory = metadataFields(page.frame, info.metadata(), framing);
            PageForm.of(layout, info, notices).describe(directory);
        }
        page.placement.describe(directory);
        return directory;
    }

    private Directory metadataFields(int frame, Metadata metadata, Framing framing) {
        byte[] own = metadata.get(Kind.DESCRIPTION).orElse(new byte[0]);
        byte[] text = frame == 0 ? description : own;
        Metadata kept = own.length == 0 || Arrays.equals(own, text) ? metadata : OtherFields.withoutImageJ(metadata);
        if (!kept.equals(metadata)) {
            notices.accept(
                    Notice.dropped("ImageJ's labels, colour tables and overlays", "they are for the whole stack"));
        }
        return MetadataWriter.fields(kept, text, order, frame == 0 && startsWithExif && !framing.big(), notices);
    }

    private FrameInfo infoOf(int frame) throws IOException {
        FrameInfo info = source.frameInfo(frame);
        return frame > 0 && info.metadata().equals(first) ? info.withMetadata(repeated) : info;
    }
}
