package org.intarsia.imageio.tiff.metadata;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.Axis;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Resolution;
import org.intarsia.imageio.tiff.description.StackDescription;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.Field;
import org.intarsia.imageio.tiff.directory.Tag;

/** Turns blocks of metadata into a page's fields. */
public final class MetadataWriter {
    private static final long MAX_TERM = 0xFFFFFFFFL;

    private static final Map<String, Double> UNITS_IN_A_CENTIMETRE =
            Map.of("m", 0.01, "cm", 1.0, "mm", 10.0, "um", 1e4, "nm", 1e7);

    private MetadataWriter() {}

    /** The byte order that the metadata of a first page was made for. */
    public static ByteOrder orderOf(Metadata metadata) {
        boolean stated = metadata.get(Kind.DESCRIPTION)
                .flatMap(StackDescription::of)
                .filter(StackDescription::isBigEndian)
                .isPresent();
        return OtherFields.of(metadata)
                .get(Tag.IMAGEJ_METADATA)
                .map(Field::order)
                .or(() -> metadata.get(Kind.EXIF).flatMap(TiffExif::orderOf))
                .orElse(stated ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    /**
     * All fields but those of the samples.
     *
     * @param description takes the place of the metadata's own
     * @param exifInPlace whether the file starts with this EXIF block
     */
    public static Directory fields(
            Metadata metadata, byte[] description, ByteOrder order, boolean exifInPlace, Consumer<Notice> notices) {
        Directory page = metadata.get(Kind.EXIF)
                .map(block -> TiffExif.fieldsOf(block, exifInPlace, notices))
                .orElseGet(Directory::new);
        page.putAll(OtherFields.of(metadata), tag -> TagKinds.isOther(tag) || tag == Tag.ORIENTATION);
        metadata.get(Kind.GEOREFERENCING)
                .ifPresent(block -> page.putAll(Directory.ofBlock(block), TagKinds::isGeoreferencing));
        metadata.get(Kind.ICC_PROFILE)
                .ifPresent(block -> page.put(Tag.ICC_PROFILE, Field.ofBytes(Field.UNDEFINED, block)));
        metadata.get(Kind.XMP).ifPresent(block -> page.put(Tag.XMP, Field.ofBytes(Field.BYTE, block)));
        // Custom has these bytes declared as 32-bit numbers, which nobody swaps.
        metadata.get(Kind.IPTC)
                .map(block -> Arrays.copyOf(block, block.length + (-block.length & (Integer.BYTES - 1))))
                .ifPresent(block -> page.put(Tag.IPTC, new Field(Field.LONG, order, block)));
        metadata.get(Kind.GDAL_METADATA).ifPresent(block -> page.put(Tag.GDAL_METADATA, Field.ofText(block)));
        metadata.get(Kind.NO_DATA).ifPresent(block -> page.put(Tag.GDAL_NO_DATA, Field.ofText(block)));
        if (description.length > 0) {
            page.put(Tag.DESCRIPTION, Field.ofText(description));
        }
        putResolution(
                metadata.resolution()
                        .or(() -> metadata.has(Kind.DESCRIPTION) ? Optional.empty() : fromSpacing(metadata.axes())),
                page);
        return page;
    }

    /** The three fields are required. Without a resolution they say that pixels are square, and no more. */
    public static void putResolution(Optional<Resolution> stated, Directory page) {
        if (stated.isEmpty() && page.has(Tag.X_RESOLUTION) && page.has(Tag.Y_RESOLUTION)) {
            if (!page.has(Tag.RESOLUTION_UNIT)) {
                page.putShorts(Tag.RESOLUTION_UNIT, Tag.INCH);
            }
            return;
        }
        Resolution resolution = stated.map(
                        given -> given.unit() == Resolution.Unit.METRE ? inCentimetres(given) : given)
                .orElse(new Resolution(1, 1, Resolution.Unit.NONE));
        page.put(Tag.X_RESOLUTION, fraction(resolution.x()));
        page.put(Tag.Y_RESOLUTION, fraction(resolution.y()));
        page.putShorts(
                Tag.RESOLUTION_UNIT,
                switch (resolution.unit()) {
                    case NONE -> Tag.NO_UNIT;
                    case INCH -> Tag.INCH;
                    case CENTIMETRE, METRE -> Tag.CENTIMETRE;
                });
    }

    private static Optional<Resolution> fromSpacing(List<Axis> axes) {
        double[] perCentimetre = new double[2];
        for (Axis axis : axes) {
            if (axis.name() == 'X' || axis.name() == 'Y') {
                perCentimetre[axis.name() - 'X'] =
                        UNITS_IN_A_CENTIMETRE.getOrDefault(axis.unit(), 0.0) / axis.spacing();
            }
        }
        return Resolution.stated(perCentimetre[0], perCentimetre[1], Resolution.Unit.CENTIMETRE);
    }

    private static Resolution inCentimetres(Resolution inMetres) {
        return Resolution.stated(inMetres.x() / 100, inMetres.y() / 100, Resolution.Unit.CENTIMETRE)
                .orElse(inMetres);
    }

    /** The first convergent of the continued fraction that equals a number, or the last that fits. */
    private static Field fraction(double number) {
        double value = Math.max(1.0 / MAX_TERM, Math.min(number, MAX_TERM));
        double[] best = {1, 0};
        double[] before = {0, 1};
        for (double rest = value; best[0] / best[1] != value; rest = 1 / (rest - Math.floor(rest))) {
            double whole = Math.floor(rest);
            double[] next = {whole * best[0] + before[0], whole * best[1] + before[1]};
            if (!(Math.max(next[0], next[1]) <= MAX_TERM)) {
                break;
            }
            before = best;
            best = next;
        }
        return Field.of(Field.RATIONAL, Math.max(1, (long) best[0]), best[0] == 0 ? MAX_TERM : (long) best[1]);
    }
}
