package org.intarsia.imageio.tiff.metadata;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Resolution;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.PhotoshopResources;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.colour.Channels;
import org.intarsia.imageio.tiff.colour.Photometrics;
import org.intarsia.imageio.tiff.description.StackDescription;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.Field;
import org.intarsia.imageio.tiff.directory.Framing;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.raster.Storage;

/** Sorts a page's fields into blocks. EXIF data and georeferencing each become a small TIFF file. */
public final class MetadataReader {
    private static final int MAX_NO_DATA_BYTES = 1 << 10;
    private static final int IPTC_MARKER = 0x1C;
    private static final int IPTC_HEADER_BYTES = 5;

    private final Storage storage;
    private final StoredDirectory page;
    private final Request request;
    private final MetadataCollector found;

    private MetadataReader(Storage storage, MetadataCollector found, Request request) {
        this.storage = storage;
        this.found = found;
        this.request = request;
        page = storage.page();
    }

    /** Collects all fields. An orientation that was not applied to the samples is given, and kept; otherwise 0. */
    public static void collect(Storage storage, int unapplied, MetadataCollector found, Request request)
            throws IOException {
        new MetadataReader(storage, found, request).collect(unapplied);
    }

    public static boolean isGeoreferenced(StoredDirectory page) {
        return TagKinds.COORDINATES.stream().anyMatch(page::has);
    }

    public static Optional<String> noData(StoredDirectory page) throws IOException {
        return (page.isStray(Tag.GDAL_NO_DATA)
                        ? Optional.<Field>empty()
                        : page.get(Tag.GDAL_NO_DATA, MAX_NO_DATA_BYTES))
                .map(field -> new String(field.text(), US_ASCII).strip())
                .filter(text -> !text.isEmpty());
    }

    /** The page's description, if it follows a convention for stacks. */
    public static Optional<StackDescription> stackDescription(StoredDirectory page, Request request)
            throws IOException {
        return field(page, Tag.DESCRIPTION, new MetadataCollector(request))
                .map(Field::text)
                .flatMap(StackDescription::of);
    }

    private void collect(int unapplied) throws IOException {
        if (page.tags().stream().anyMatch(page::isStray)) {
            request.tell(Notice.damaged("a TIFF tag", "it points outside the file"));
        }
        if (!Photometrics.losesProfile(storage)) {
            add(Kind.ICC_PROFILE, field(Tag.ICC_PROFILE).map(Field::bytes));
        }
        add(Kind.XMP, field(Tag.XMP).map(Field::bytes));
        add(Kind.IPTC, field(Tag.IPTC).map(Field::bytes).map(MetadataReader::withoutPadding));
        Optional<Field> resources = field(Tag.PHOTOSHOP_RESOURCES);
        if (resources.isPresent() && Bytes.matches(resources.get().bytes(), 0, "8BIM")) {
            PhotoshopResources.collect(resources.get().bytes(), found, request);
        }
        add(Kind.GDAL_METADATA, field(Tag.GDAL_METADATA).map(Field::text));
        add(Kind.NO_DATA, noData(page).map(Bytes::of));
        collectResolution();
        collectGeoreferencing();
        Optional<byte[]> description = field(Tag.DESCRIPTION).map(Field::text);
        Optional<StackDescription> convention = description.flatMap(StackDescription::of);
        boolean hasExif = TagKinds.EXIF.stream().anyMatch(page::has);
        IntPredicate inExif = tag -> hasExif
                && (TagKinds.EXIF.contains(tag)
                        || tag == Tag.SOFTWARE
                        || tag == Tag.DATE
                        || (tag == Tag.DESCRIPTION && convention.isEmpty())
                        || (TagKinds.RESOLUTION.contains(tag) && found.has(Kind.RESOLUTION)));
        addFields(
                Kind.EXIF,
                TiffExif.gather(page, inExif, found, request),
                page.file().framing().order());
        if (!inExif.test(Tag.DESCRIPTION)
                && convention.filter(StackDescription::isRedundant).isEmpty()) {
            add(Kind.DESCRIPTION, description);
        }
        collectOthers(tag -> TagKinds.isOther(tag) && !inExif.test(tag), unapplied);
    }

    private void collectResolution() throws IOException {
        Directory fields = page.load(tag -> TagKinds.RESOLUTION.contains(tag) && page.count(tag) == 1);
        Optional<Double> x = fields.get(Tag.X_RESOLUTION).map(field -> field.real(0));
        Optional<Double> y = fields.get(Tag.Y_RESOLUTION).map(field -> field.real(0));
        Resolution.Unit unit = fields.says(Tag.RESOLUTION_UNIT, Tag.NO_UNIT)
                ? Resolution.Unit.NONE
                : fields.says(Tag.RESOLUTION_UNIT, Tag.CENTIMETRE) ? Resolution.Unit.CENTIMETRE : Resolution.Unit.INCH;
        found.addResolution(x.orElse(0.0), y.or(() -> x).orElse(0.0), unit);
    }

    /** Coordinates are kept as doubles, whatever they were, so that a crop can change them in place. */
    private void collectGeoreferencing() throws IOException {
        found.checkRoom(page.length(TagKinds::isGeoreferencing));
        Directory fields = page.load(TagKinds::isGeoreferencing);
        for (int tag : TagKinds.COORDINATES) {
            fields.get(tag)
                    .ifPresent(field -> fields.put(
                            tag,
                            Field.of(
                                    Field.DOUBLE,
                                    Arrays.stream(field.reals())
                                            .mapToLong(Double::doubleToRawLongBits)
                                            .toArray())));
        }
        addFields(Kind.GEOREFERENCING, fields, ByteOrder.LITTLE_ENDIAN);
    }

    private void collectOthers(IntPredicate others, int unapplied) throws IOException {
        Directory fields = new Directory();
        // The picture matters more than a tag that nobody here knows, so a large one is no reason to refuse the file.
        long room = request.limits().maxMetadataBytes() / 2;
        for (int tag : page.tags()) {
            if (!others.test(tag)
                    || page.isStray(tag)
                    || (tag == Tag.COLOUR_MAP && storage.photometric() == Tag.PALETTE)) {
                continue;
            }
            if (tag == Tag.PHOTOSHOP_LAYERS) {
                request.tell(Notice.dropped("Photoshop's layers", "only the merged picture is kept"));
            } else if (TagKinds.BOUND_TO_THE_FILE.contains(tag)
                    || page.get(tag, 1).orElseThrow().isPointer()) {
                request.tell(Notice.dropped("a maker's own TIFF tags", "they point into the file that they came in"));
            } else if (page.length(tag) > room) {
                request.tell(
                        Notice.dropped("a large TIFF tag", "it would take more than half of the limit for metadata"));
            } else {
                room -= page.length(tag);
                fields.put(tag, page.get(tag).orElseThrow());
            }
        }
        if (storage.pixel().planar()) {
            fields.putShorts(Tag.PLANAR, Tag.SEPARATE);
        }
        if (storage.photometric() == Tag.PALETTE && storage.pixel().channels() == 2) {
            fields.putShorts(Tag.EXTRA_SAMPLES, Tag.STRAIGHT_ALPHA);
        } else if (Photometrics.isPremultiplied(storage)
                && !storage.pixel().type().isFloat()) {
            fields.putShorts(Tag.EXTRA_SAMPLES, Tag.PREMULTIPLIED_ALPHA);
        }
        if (storage.photometric() == Tag.WHITE_IS_ZERO
                && !Channels.isUnsigned(storage.pixel().type())) {
            fields.putShorts(Tag.PHOTOMETRIC, Tag.WHITE_IS_ZERO);
        }
        if (unapplied > 0) {
            fields.putShorts(Tag.ORIENTATION, unapplied);
        }
        add(Kind.TIFF_FIELDS, Optional.of(OtherFields.toBlock(fields)));
    }

    private Optional<Field> field(int tag) throws IOException {
        return field(page, tag, found);
    }

    private static Optional<Field> field(StoredDirectory page, int tag, MetadataCollector found) throws IOException {
        if (page.isStray(tag)) {
            return Optional.empty();
        }
        found.checkRoom(page.length(tag));
        return page.get(tag);
    }

    private void add(Kind kind, Optional<byte[]> block) throws IOException {
        if (block.isPresent() && block.get().length > 0) {
            found.add(kind, block.get());
        }
    }

    private void addFields(Kind kind, Directory fields, ByteOrder order) throws IOException {
        if (!fields.tags().isEmpty()) {
            found.checkRoom(fields.size(new Framing(order, false)));
            found.add(kind, fields.toBlock(order));
        }
    }

    /** IPTC is stored as 32-bit numbers, so up to three zeros may follow its last record. */
    private static byte[] withoutPadding(byte[] iptc) {
        int end = 0;
        while (end + IPTC_HEADER_BYTES <= iptc.length && iptc[end] == IPTC_MARKER) {
            end += IPTC_HEADER_BYTES + Bytes.unsignedShort(iptc, end + IPTC_HEADER_BYTES - Short.BYTES);
        }
        byte[] records = Arrays.copyOf(iptc, Math.min(end, iptc.length));
        return Arrays.equals(Arrays.copyOf(records, iptc.length), iptc) ? records : iptc;
    }
}
