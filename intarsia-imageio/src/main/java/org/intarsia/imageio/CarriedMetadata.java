package org.intarsia.imageio;

import static org.intarsia.Metadata.Kind.AXES;
import static org.intarsia.Metadata.Kind.CHANNEL_ROLES;
import static org.intarsia.Metadata.Kind.CHROMATICITIES;
import static org.intarsia.Metadata.Kind.CODING_POINTS;
import static org.intarsia.Metadata.Kind.COLOUR_KEY;
import static org.intarsia.Metadata.Kind.COLOUR_MAP;
import static org.intarsia.Metadata.Kind.COMMENT;
import static org.intarsia.Metadata.Kind.DESCRIPTION;
import static org.intarsia.Metadata.Kind.EXIF;
import static org.intarsia.Metadata.Kind.EXTENDED_XMP;
import static org.intarsia.Metadata.Kind.GAMMA;
import static org.intarsia.Metadata.Kind.GDAL_METADATA;
import static org.intarsia.Metadata.Kind.GEOREFERENCING;
import static org.intarsia.Metadata.Kind.ICC_PROFILE;
import static org.intarsia.Metadata.Kind.IPTC;
import static org.intarsia.Metadata.Kind.LIGHT_LEVEL;
import static org.intarsia.Metadata.Kind.MASTERING_DISPLAY;
import static org.intarsia.Metadata.Kind.MAX_VALUE;
import static org.intarsia.Metadata.Kind.NO_DATA;
import static org.intarsia.Metadata.Kind.PNG_CHUNKS;
import static org.intarsia.Metadata.Kind.PREMULTIPLIED;
import static org.intarsia.Metadata.Kind.RESOLUTION;
import static org.intarsia.Metadata.Kind.SCALE;
import static org.intarsia.Metadata.Kind.SIGNED;
import static org.intarsia.Metadata.Kind.SIGNIFICANT_BITS;
import static org.intarsia.Metadata.Kind.SRGB_INTENT;
import static org.intarsia.Metadata.Kind.TIFF_FIELDS;
import static org.intarsia.Metadata.Kind.VALIDITY_MASK;
import static org.intarsia.Metadata.Kind.WHITE_IS_ZERO;
import static org.intarsia.Metadata.Kind.XMP;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;

/** Which kinds of metadata each format is written with. */
final class CarriedMetadata {
    /** A writer that cannot store one of these applies it to the samples, or refuses the picture. */
    private static final Set<Kind> APPLIED = EnumSet.of(COLOUR_KEY, MAX_VALUE, SIGNED, WHITE_IS_ZERO, CHANNEL_ROLES);

    private CarriedMetadata() {}

    static void tellOfDropped(Metadata metadata, Format format, Consumer<Notice> notices) {
        Set<Kind> carried = carriedBy(format);
        for (Kind kind : metadata.kinds()) {
            // A colour map that is only a factor says nothing that the palette does not.
            boolean idle = kind == COLOUR_MAP && metadata.get(kind).orElseThrow().length == Short.BYTES;
            if (!carried.contains(kind) && !APPLIED.contains(kind) && !idle) {
                notices.accept(Notice.dropped(kind.subject(), format + " cannot hold it"));
            }
        }
    }

    private static Set<Kind> carriedBy(Format format) {
        return switch (format) {
            case PNG ->
                EnumSet.of(
                        ICC_PROFILE,
                        GAMMA,
                        CHROMATICITIES,
                        SRGB_INTENT,
                        CODING_POINTS,
                        EXIF,
                        XMP,
                        RESOLUTION,
                        PNG_CHUNKS,
                        SIGNIFICANT_BITS,
                        LIGHT_LEVEL,
                        MASTERING_DISPLAY,
                        IPTC,
                        DESCRIPTION,
                        COMMENT);
            case JPEG -> EnumSet.of(ICC_PROFILE, EXIF, XMP, EXTENDED_XMP, IPTC, RESOLUTION, COMMENT);
            case TIFF ->
                EnumSet.of(
                        ICC_PROFILE,
                        EXIF,
                        XMP,
                        IPTC,
                        PREMULTIPLIED,
                        RESOLUTION,
                        GEOREFERENCING,
                        TIFF_FIELDS,
                        NO_DATA,
                        GDAL_METADATA,
                        DESCRIPTION,
                        COLOUR_MAP,
                        CHANNEL_ROLES,
                        VALIDITY_MASK,
                        AXES);
            case BMP -> EnumSet.of(ICC_PROFILE, RESOLUTION);
            case PNM, PAM -> EnumSet.of(COMMENT);
            case PFM -> EnumSet.of(SCALE);
            case NIFTI, NIFTI_GZIP -> EnumSet.of(Kind.NIFTI_HEADER, AXES, RESOLUTION);
            case GIF, WEBP, NPY -> EnumSet.noneOf(Kind.class);
        };
    }
}
