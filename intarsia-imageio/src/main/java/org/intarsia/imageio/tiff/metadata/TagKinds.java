package org.intarsia.imageio.tiff.metadata;

import java.util.Set;
import org.intarsia.imageio.tiff.directory.Tag;

/** Which block of metadata, if any, each tag belongs to. */
final class TagKinds {
    /** GeoTIFF's pixel scale, Intergraph's matrix, tie points, the matrix, and rational polynomial coefficients. */
    static final Set<Integer> COORDINATES = Set.of(33550, 33920, 33922, 34264, 50844);

    /** GeoTIFF's keys, and their numbers and text. */
    static final Set<Integer> GEO_KEYS = Set.of(34735, 34736, 34737);

    /** A page has EXIF data if it has any of these. */
    static final Set<Integer> EXIF =
            Set.of(Tag.MAKE, Tag.MODEL, Tag.ARTIST, Tag.COPYRIGHT, Tag.EXIF_DIRECTORY, Tag.GPS_DIRECTORY);

    static final Set<Integer> RESOLUTION = Set.of(Tag.X_RESOLUTION, Tag.Y_RESOLUTION, Tag.RESOLUTION_UNIT);
    static final Set<Integer> IMAGEJ = Set.of(Tag.IMAGEJ_BYTE_COUNTS, Tag.IMAGEJ_METADATA);

    private static final int OLYMPUS_SETTINGS = 33471;
    private static final int OLYMPUS_SIS = 33560;
    private static final int METAMORPH_WAVELENGTHS = 33630;

    /** Their values hold offsets into the file, or a second copy of the picture. */
    static final Set<Integer> BOUND_TO_THE_FILE = Set.of(
            Tag.GLOBAL_PARAMETERS,
            OLYMPUS_SETTINGS,
            OLYMPUS_SIS,
            Tag.METAMORPH_SETTINGS,
            Tag.METAMORPH_PLANES,
            METAMORPH_WAVELENGTHS,
            Tag.METAMORPH_PLANE_SETTINGS,
            Tag.ZEISS_LSM,
            Tag.PHOTOSHOP_LAYERS);

    private static final int LERC_PARAMETERS = 50674;

    /** They say how the samples are stored, and a writer states that anew. */
    private static final Set<Integer> STRUCTURAL = Set.of(
            Tag.SUBFILE_TYPE,
            Tag.OLD_SUBFILE_TYPE,
            Tag.WIDTH,
            Tag.HEIGHT,
            Tag.BITS,
            Tag.COMPRESSION,
            Tag.PHOTOMETRIC,
            Tag.FILL_ORDER,
            Tag.STRIP_OFFSETS,
            Tag.ORIENTATION,
            Tag.CHANNELS,
            Tag.ROWS_PER_STRIP,
            Tag.STRIP_BYTES,
            Tag.PLANAR,
            Tag.FREE_OFFSETS,
            Tag.FREE_BYTES,
            Tag.T4_OPTIONS,
            Tag.T6_OPTIONS,
            Tag.PAGE_NUMBER,
            Tag.PREDICTOR,
            Tag.TILE_WIDTH,
            Tag.TILE_HEIGHT,
            Tag.TILE_OFFSETS,
            Tag.TILE_BYTES,
            Tag.BAD_FAX_LINES,
            Tag.CLEAN_FAX_DATA,
            Tag.CONSECUTIVE_BAD_FAX_LINES,
            Tag.SUB_DIRECTORIES,
            Tag.INK_SET,
            Tag.INK_NAMES,
            Tag.INK_COUNT,
            Tag.DOT_RANGE,
            Tag.EXTRA_SAMPLES,
            Tag.SAMPLE_FORMAT,
            Tag.JPEG_TABLES,
            Tag.MATTEING,
            Tag.DATA_TYPE,
            Tag.DEPTH,
            Tag.TILE_DEPTH,
            Tag.DNG_VERSION,
            LERC_PARAMETERS);

    /** Each has a kind of its own. */
    private static final Set<Integer> SINGLE = Set.of(
            Tag.DESCRIPTION,
            Tag.XMP,
            Tag.IPTC,
            Tag.PHOTOSHOP_RESOURCES,
            Tag.ICC_PROFILE,
            Tag.GDAL_METADATA,
            Tag.GDAL_NO_DATA);

    private TagKinds() {}

    static boolean isStructural(int tag) {
        return STRUCTURAL.contains(tag) || (tag >= Tag.OLD_JPEG_PROCESS && tag <= Tag.REFERENCE_BLACK_WHITE);
    }

    static boolean isGeoreferencing(int tag) {
        return COORDINATES.contains(tag) || GEO_KEYS.contains(tag);
    }

    /** Whether a tag is left for the block of other fields. */
    static boolean isOther(int tag) {
        return !isStructural(tag)
                && !isGeoreferencing(tag)
                && !SINGLE.contains(tag)
                && !RESOLUTION.contains(tag)
                && !EXIF.contains(tag);
    }
}
