package org.intarsia.imageio.tiff.directory;

/** The TIFF tags in use, and their values. */
public final class Tag {
    public static final int SUBFILE_TYPE = 254;
    public static final int OLD_SUBFILE_TYPE = 255;
    public static final int WIDTH = 256;
    public static final int HEIGHT = 257;
    public static final int BITS = 258;
    public static final int COMPRESSION = 259;
    public static final int PHOTOMETRIC = 262;
    public static final int FILL_ORDER = 266;
    public static final int DESCRIPTION = 270;
    public static final int MAKE = 271;
    public static final int MODEL = 272;
    public static final int STRIP_OFFSETS = 273;
    public static final int ORIENTATION = 274;
    public static final int CHANNELS = 277;
    public static final int ROWS_PER_STRIP = 278;
    public static final int STRIP_BYTES = 279;
    public static final int MIN_SAMPLE = 280;
    public static final int MAX_SAMPLE = 281;
    public static final int X_RESOLUTION = 282;
    public static final int Y_RESOLUTION = 283;
    public static final int PLANAR = 284;
    public static final int FREE_OFFSETS = 288;
    public static final int FREE_BYTES = 289;
    public static final int T4_OPTIONS = 292;
    public static final int T6_OPTIONS = 293;
    public static final int RESOLUTION_UNIT = 296;
    public static final int PAGE_NUMBER = 297;
    public static final int SOFTWARE = 305;
    public static final int DATE = 306;
    public static final int ARTIST = 315;
    public static final int PREDICTOR = 317;
    public static final int COLOUR_MAP = 320;
    public static final int TILE_WIDTH = 322;
    public static final int TILE_HEIGHT = 323;
    public static final int TILE_OFFSETS = 324;
    public static final int TILE_BYTES = 325;
    public static final int BAD_FAX_LINES = 326;
    public static final int CLEAN_FAX_DATA = 327;
    public static final int CONSECUTIVE_BAD_FAX_LINES = 328;
    public static final int SUB_DIRECTORIES = 330;
    public static final int INK_SET = 332;
    public static final int INK_NAMES = 333;
    public static final int INK_COUNT = 334;
    public static final int DOT_RANGE = 336;
    public static final int EXTRA_SAMPLES = 338;
    public static final int SAMPLE_FORMAT = 339;
    public static final int JPEG_TABLES = 347;
    public static final int GLOBAL_PARAMETERS = 400;
    public static final int OLD_JPEG_PROCESS = 512;
    public static final int OLD_JPEG_STREAM = 513;
    public static final int OLD_JPEG_STREAM_BYTES = 514;
    public static final int OLD_JPEG_RESTART_INTERVAL = 515;
    public static final int OLD_JPEG_QUANTISATION = 519;
    public static final int OLD_JPEG_DC_TABLES = 520;
    public static final int OLD_JPEG_AC_TABLES = 521;
    public static final int YCBCR_COEFFICIENTS = 529;
    public static final int YCBCR_SUBSAMPLING = 530;
    public static final int REFERENCE_BLACK_WHITE = 532;
    public static final int XMP = 700;
    public static final int MATTEING = 32995;
    public static final int DATA_TYPE = 32996;
    public static final int DEPTH = 32997;
    public static final int TILE_DEPTH = 32998;
    public static final int COPYRIGHT = 33432;
    public static final int METAMORPH_SETTINGS = 33628;
    public static final int METAMORPH_PLANES = 33629;
    public static final int METAMORPH_PLANE_SETTINGS = 33631;
    public static final int IPTC = 33723;
    public static final int PHOTOSHOP_RESOURCES = 34377;
    public static final int ZEISS_LSM = 34412;
    public static final int EXIF_DIRECTORY = 34665;
    public static final int ICC_PROFILE = 34675;
    public static final int GPS_DIRECTORY = 34853;
    public static final int PHOTOSHOP_LAYERS = 37724;
    public static final int INTEROPERABILITY_DIRECTORY = 40965;
    public static final int GDAL_METADATA = 42112;
    public static final int GDAL_NO_DATA = 42113;
    public static final int DNG_VERSION = 50706;
    public static final int IMAGEJ_BYTE_COUNTS = 50838;
    public static final int IMAGEJ_METADATA = 50839;

    // Bits of SUBFILE_TYPE.
    public static final int REDUCED = 1;
    public static final int MASK = 4;

    // Values of PHOTOMETRIC.
    public static final int WHITE_IS_ZERO = 0;
    public static final int BLACK_IS_ZERO = 1;
    public static final int RGB = 2;
    public static final int PALETTE = 3;
    public static final int TRANSPARENCY_MASK = 4;
    public static final int INKS = 5;
    public static final int YCBCR = 6;
    public static final int CIE_LAB = 8;
    public static final int ICC_LAB = 9;
    public static final int ITU_LAB = 10;

    // Values of RESOLUTION_UNIT.
    public static final int NO_UNIT = 1;
    public static final int INCH = 2;
    public static final int CENTIMETRE = 3;

    // Values of PLANAR.
    public static final int INTERLEAVED = 1;
    public static final int SEPARATE = 2;

    // Values of EXTRA_SAMPLES.
    public static final int UNSPECIFIED = 0;
    public static final int PREMULTIPLIED_ALPHA = 1;
    public static final int STRAIGHT_ALPHA = 2;

    // Values of SAMPLE_FORMAT.
    public static final int UNSIGNED = 1;
    public static final int SIGNED = 2;
    public static final int FLOAT = 3;
    public static final int UNTYPED = 4;

    private Tag() {}
}
