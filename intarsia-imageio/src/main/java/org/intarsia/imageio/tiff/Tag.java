package org.intarsia.imageio.tiff;

import java.util.Set;

/** The TIFF tags in use, and their values. */
final class Tag {
    static final int SUBFILE_TYPE = 254;
    static final int WIDTH = 256;
    static final int HEIGHT = 257;
    static final int BITS = 258;
    static final int COMPRESSION = 259;
    static final int PHOTOMETRIC = 262;
    static final int FILL_ORDER = 266;
    static final int DESCRIPTION = 270;
    static final int MAKE = 271;
    static final int MODEL = 272;
    static final int STRIP_OFFSETS = 273;
    static final int ORIENTATION = 274;
    static final int CHANNELS = 277;
    static final int ROWS_PER_STRIP = 278;
    static final int STRIP_BYTES = 279;
    static final int X_RESOLUTION = 282;
    static final int Y_RESOLUTION = 283;
    static final int PLANAR = 284;
    static final int T4_OPTIONS = 292;
    static final int T6_OPTIONS = 293;
    static final int RESOLUTION_UNIT = 296;
    static final int SOFTWARE = 305;
    static final int DATE = 306;
    static final int ARTIST = 315;
    static final int PREDICTOR = 317;
    static final int COLOUR_MAP = 320;
    static final int TILE_WIDTH = 322;
    static final int TILE_HEIGHT = 323;
    static final int TILE_OFFSETS = 324;
    static final int TILE_BYTES = 325;
    static final int EXTRA_SAMPLES = 338;
    static final int SAMPLE_FORMAT = 339;
    static final int JPEG_TABLES = 347;

    /** The tags from here to {@link #LAST_YCBCR} describe old-style JPEG and YCbCr. */
    static final int FIRST_OLD_JPEG = 512;

    static final int LAST_YCBCR = 532;
    static final int XMP = 700;
    static final int COPYRIGHT = 33432;
    static final int EXIF_DIRECTORY = 34665;
    static final int ICC_PROFILE = 34675;
    static final int GPS_DIRECTORY = 34853;
    static final int INTEROPERABILITY_DIRECTORY = 40965;

    static final int UNCOMPRESSED = 1;
    static final int LAST_FAX = 4;
    static final int OLD_JPEG = 6;
    static final int JPEG = 7;
    static final int DEFLATE = 8;

    static final int WHITE_IS_ZERO = 0;
    static final int BLACK_IS_ZERO = 1;
    static final int RGB = 2;
    static final int PALETTE = 3;
    static final int INKS = 5;

    static final int PREMULTIPLIED_ALPHA = 1;
    static final int STRAIGHT_ALPHA = 2;

    static final int UNSIGNED = 1;
    static final int SIGNED = 2;
    static final int FLOAT = 3;
    static final int UNTYPED = 4;

    /** The tags that decompression needs. */
    private static final Set<Integer> STRUCTURAL = Set.of(
            WIDTH,
            HEIGHT,
            BITS,
            COMPRESSION,
            PHOTOMETRIC,
            FILL_ORDER,
            STRIP_OFFSETS,
            CHANNELS,
            ROWS_PER_STRIP,
            STRIP_BYTES,
            PLANAR,
            T4_OPTIONS,
            T6_OPTIONS,
            PREDICTOR,
            TILE_WIDTH,
            TILE_HEIGHT,
            TILE_OFFSETS,
            TILE_BYTES,
            EXTRA_SAMPLES,
            SAMPLE_FORMAT,
            JPEG_TABLES);

    private Tag() {}

    static boolean isStructural(int tag) {
        return STRUCTURAL.contains(tag) || (tag >= FIRST_OLD_JPEG && tag <= LAST_YCBCR);
    }
}
