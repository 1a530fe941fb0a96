package org.intarsia.imageio.png;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Resolution;
import org.intarsia.imageio.common.PhotoshopResources;
import org.intarsia.imageio.common.Profiles;
import org.intarsia.imageio.common.WholeResolution;
import org.intarsia.imageio.png.OtherChunk.Place;

/** Writes the ancillary chunks, each in its place, and leaves out those that the colour type does not allow. */
final class PngMetadataWriter {
    private final Metadata metadata;
    private final PngHeader header;
    private final OutputStream out;
    private final Consumer<Notice> notices;
    private final List<OtherChunk> others = new ArrayList<>();

    /** For a file with this header, and a palette of so many colours. */
    PngMetadataWriter(Metadata metadata, PngHeader header, int colours, OutputStream out, Consumer<Notice> notices) {
        this.metadata = Profiles.suiting(metadata, header.isGrey(), "PNG", notices);
        this.header = header;
        this.out = out;
        this.notices = notices;
        for (OtherChunk chunk : OtherChunk.listOf(metadata.get(Kind.PNG_CHUNKS).orElse(new byte[0]))) {
            if (chunk.suits(header, colours)) {
                others.add(chunk);
            } else {
                notices.accept(unsuited(Chunk.subject(chunk.name())));
            }
        }
    }

    /** Writes all that follows the header. The samples had {@code sourceBits} before they were scaled to its depth. */
    void writeLeading(int sourceBits) throws IOException {
        for (FixedChunk chunk : FixedChunk.values()) {
            if (metadata.has(chunk.kind)) {
                Chunk.write(out, chunk.chunkName, metadata.get(chunk.kind).orElseThrow());
            }
        }
        for (Kind kind : metadata.kinds()) {
            byte[] block = metadata.get(kind).orElseThrow();
            switch (kind) {
                case EXIF -> Chunk.write(out, "eXIf", block);
                case ICC_PROFILE -> TextChunk.writeCompressed(out, "iCCP", "ICC profile", block);
                case XMP -> TextChunk.writeUtf8(out, TextChunk.XMP, block);
                case IPTC -> TextChunk.writeRawProfile(out, "iptc", PhotoshopResources.wrap(block));
                case DESCRIPTION -> TextChunk.write(out, "Description", block);
                case COMMENT -> TextChunk.write(out, "Comment", block);
                default -> {}
            }
        }
        writeSignificantBits(sourceBits);
        writeResolution();
        write(Place.BEFORE_PALETTE);
    }

    void write(Place place) throws IOException {
        for (OtherChunk chunk : others) {
            if (chunk.place() == place) {
                Chunk.write(out, chunk.name(), chunk.body());
            }
        }
    }

    private void writeSignificantBits(int sourceBits) throws IOException {
        int depth = header.indexed() ? Byte.SIZE : header.depth();
        byte[] bits = new byte[header.indexed() ? 3 : header.channels()];
        Arrays.fill(bits, (byte) (header.indexed() ? depth : Math.min(sourceBits, depth)));
        byte[] stated = metadata.get(Kind.SIGNIFICANT_BITS).orElse(new byte[0]);
        // An alpha channel may have come from a palette or a colour key.
        boolean suits = stated.length == bits.length || (bits.length % 2 == 0 && stated.length == bits.length - 1);
        for (byte count : stated) {
            suits &= count > 0 && count <= depth;
        }
        if (suits) {
            System.arraycopy(stated, 0, bits, 0, stated.length);
        } else if (stated.length > 0) {
            notices.accept(unsuited(Kind.SIGNIFICANT_BITS.subject()));
        }
        if (suits || (!header.indexed() && sourceBits != depth)) {
            Chunk.write(out, "sBIT", bits);
        }
    }

    private void writeResolution() throws IOException {
        Optional<WholeResolution> whole = WholeResolution.of(
                metadata, Integer.MAX_VALUE, "PNG", notices, Resolution.Unit.METRE, Resolution.Unit.NONE);
        if (whole.isPresent()) {
            ByteBuffer body = ByteBuffer.allocate(PngMetadataReader.PHYSICAL_BYTES)
                    .putInt(whole.get().x())
                    .putInt(whole.get().y())
                    .put((byte) (whole.get().unit() == Resolution.Unit.METRE ? 1 : 0));
            Chunk.write(out, "pHYs", body.array());
        }
    }

    private static Notice unsuited(String subject) {
        return Notice.dropped(subject, "it does not suit the colour type that is written");
    }
}
