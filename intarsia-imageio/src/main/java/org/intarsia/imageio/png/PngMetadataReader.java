package org.intarsia.imageio.png;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Resolution;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.FileBytes;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.PhotoshopResources;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.png.OtherChunk.Place;
import org.jspecify.annotations.Nullable;

/** Gathers metadata from the ancillary chunks. One that is damaged is skipped, with a notice. */
final class PngMetadataReader {
    static final int PHYSICAL_BYTES = 9;

    private static final String XMP_PREFIX = "http://ns.adobe.com/xap/1.0/\0";

    /** What a chunk may hold beside its block: a keyword, or zlib's framing. */
    private static final int FRAMING_BYTES = 1024;

    /** Chunks that the reader of samples uses, and Apple's index into the compressed data. */
    private static final Set<String> STRUCTURAL =
            Set.of("IHDR", "PLTE", "IDAT", "tRNS", "acTL", "fcTL", "fdAT", "iDOT");

    private static final Set<String> RAW_TYPES = Set.of("exif", "app1", "xmp", "icc", "icm", "iptc");

    /** A JPEG's APP1 segment may also hold other things than EXIF and XMP. */
    private static final List<String> APP1_STARTS = List.of(Orientation.EXIF_PREFIX, "II*\0", "MM\0*", XMP_PREFIX);

    private final FileBytes file;
    private final PngHeader header;
    private final Request request;
    private final MetadataCollector found;
    private final ByteArrayOutputStream others = new ByteArrayOutputStream();
    private final Map<String, byte[]> rawProfiles = new LinkedHashMap<>();

    private PngMetadataReader(FileBytes file, PngHeader header, Request request) {
        this.file = file;
        this.header = header;
        this.request = request;
        found = new MetadataCollector(request);
    }

    static Metadata read(FileBytes file, PngHeader header, List<Chunk> chunks, Request request) throws IOException {
        PngMetadataReader reader = new PngMetadataReader(file, header, request);
        Place place = Place.BEFORE_PALETTE;
        for (Chunk chunk : chunks) {
            if (chunk.is("IDAT")) {
                place = Place.AFTER_DATA;
            } else if (chunk.is("PLTE") && place == Place.BEFORE_PALETTE) {
                place = Place.BEFORE_DATA;
            } else if (!STRUCTURAL.contains(chunk.name())) {
                reader.take(chunk, place);
            }
        }
        return reader.finish();
    }

    private void take(Chunk chunk, Place place) throws IOException {
        Optional<FixedChunk> fixed = FixedChunk.named(chunk.name());
        if (fixed.isPresent()) {
            addOfLength(chunk, fixed.get().kind, fixed.get().length);
            return;
        }
        switch (chunk.name()) {
            case "sBIT" -> addOfLength(chunk, Kind.SIGNIFICANT_BITS, header.indexed() ? 3 : header.channels());
            case "tIME" ->
                request.tell(Notice.dropped("the PNG's time of last change", "it dates the file, not the picture"));
            case "pHYs" -> takeResolution(chunk);
            case "eXIf" -> found.addExif(body(chunk), 0, chunk.length());
            case "iCCP", "tEXt", "zTXt", "iTXt" -> takeText(chunk, place);
            default -> {
                if (OtherChunk.isCarried(chunk)) {
                    carry(chunk, place);
                } else {
                    request.tell(
                            Notice.dropped(Chunk.subject(chunk.name()), "it is unknown, and marked unsafe to copy"));
                }
            }
        }
    }

    private void addOfLength(Chunk chunk, Kind kind, int length) throws IOException {
        if (hasLength(chunk, length)) {
            found.add(kind, chunk.body(file, length));
        }
    }

    private boolean hasLength(Chunk chunk, int length) {
        if (chunk.length() != length) {
            request.tell(chunk.damaged("its length is wrong"));
        }
        return chunk.length() == length;
    }

    private void takeResolution(Chunk chunk) throws IOException {
        if (hasLength(chunk, PHYSICAL_BYTES)) {
            ByteBuffer body = ByteBuffer.wrap(chunk.body(file, PHYSICAL_BYTES));
            found.addResolution(
                    body.getInt(), body.getInt(), body.get() == 1 ? Resolution.Unit.METRE : Resolution.Unit.NONE);
        }
    }

    private void takeText(Chunk chunk, Place place) throws IOException {
        TextChunk parsed = TextChunk.parse(chunk.name(), body(chunk));
        String keyword = parsed.keyword();
        String type = keyword.startsWith(TextChunk.RAW_PROFILE)
                ? keyword.substring(TextChunk.RAW_PROFILE.length()).toLowerCase(Locale.ROOT)
                : "";
        boolean raw = RAW_TYPES.contains(type);
        boolean xmp = keyword.equals(TextChunk.XMP) && !found.has(Kind.XMP);
        // Hexadecimal digits and their line feeds take over twice the room of their block.
        long most = Math.min(Integer.MAX_VALUE / 2, request.limits().maxMetadataBytes() * (raw ? 3L : 1));
        long length = parsed.length(most);
        if (length < 0) {
            request.tell(chunk.damaged("its data does not inflate"));
            return;
        }
        request.checkMetadata(length > most && (raw || xmp || chunk.is("iCCP")) ? Long.MAX_VALUE : 0);
        if (xmp || chunk.is("iCCP")) {
            found.add(xmp ? Kind.XMP : Kind.ICC_PROFILE, parsed.text((int) length));
        } else if (raw) {
            takeRawProfile(
                    chunk,
                    place,
                    type,
                    TextChunk.rawProfile(parsed.text((int) length)).orElse(null));
        } else {
            carry(chunk, place);
        }
    }

    private void takeRawProfile(Chunk chunk, Place place, String type, byte @Nullable [] block) throws IOException {
        if (block == null) {
            request.tell(chunk.damaged("its raw profile is malformed"));
        } else if (type.equals("app1") && APP1_STARTS.stream().noneMatch(start -> Bytes.matches(block, 0, start))) {
            carry(chunk, place);
        } else {
            rawProfiles.putIfAbsent(type, block);
        }
    }

    private void carry(Chunk chunk, Place place) throws IOException {
        found.checkRoom((long) others.size() + chunk.length());
        boolean followsPalette = place == Place.BEFORE_PALETTE && (chunk.is("bKGD") || chunk.is("hIST"));
        others.writeBytes(
                new OtherChunk(followsPalette ? Place.BEFORE_DATA : place, chunk.name(), body(chunk)).toBytes());
    }

    private byte[] body(Chunk chunk) throws IOException {
        request.checkMetadata(chunk.length() / 3 - FRAMING_BYTES);
        return chunk.body(file, chunk.length());
    }

    /** Raw profiles come last, since a proper chunk for the same block counts for more. */
    private Metadata finish() throws IntarsiaException {
        for (Map.Entry<String, byte[]> profile : rawProfiles.entrySet()) {
            byte[] block = profile.getValue();
            switch (profile.getKey()) {
                case "iptc" -> PhotoshopResources.collect(block, found, request);
                case "icc", "icm" -> addRaw(Kind.ICC_PROFILE, block, "");
                case "xmp" -> addRaw(Kind.XMP, block, XMP_PREFIX);
                default -> {
                    boolean xmp = Bytes.matches(block, 0, XMP_PREFIX);
                    addRaw(xmp ? Kind.XMP : Kind.EXIF, block, xmp ? XMP_PREFIX : Orientation.EXIF_PREFIX);
                }
            }
        }
        if (others.size() > 0) {
            found.add(Kind.PNG_CHUNKS, others.toByteArray());
        }
        return found.metadata();
    }

    private void addRaw(Kind kind, byte[] profile, String prefix) throws IntarsiaException {
        byte[] block =
                Arrays.copyOfRange(profile, Bytes.matches(profile, 0, prefix) ? prefix.length() : 0, profile.length);
        found.add(kind, block);
        if (!Arrays.equals(found.metadata().get(kind).orElseThrow(), block)) {
            request.tell(Notice.dropped("a second copy of " + kind.subject(), "it differs from the first"));
        }
    }
}
