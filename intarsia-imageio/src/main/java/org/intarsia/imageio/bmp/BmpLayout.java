package org.intarsia.imageio.bmp;

/** Where the fields of a bitmap's headers lie, from the start of the file. All are little-endian. */
final class BmpLayout {
    static final int FILE_SIZE = 2;
    static final int PIXEL_OFFSET = 10;
    static final int HEADER = 14;
    static final int WIDTH = 18;
    static final int CORE_HEIGHT = 20;
    static final int HEIGHT = 22;
    static final int CORE_DEPTH = 24;
    static final int PLANES = 26;
    static final int DEPTH = 28;
    static final int COMPRESSION = 30;
    static final int PIXEL_BYTES = 34;
    static final int X_RESOLUTION = 38;
    static final int Y_RESOLUTION = 42;
    static final int COLOURS_USED = 46;
    static final int MASKS = 54;
    static final int COLOUR_SPACE = 70;
    static final int END_POINTS = 74;
    static final int INTENT = 122;
    static final int PROFILE_OFFSET = 126;
    static final int PROFILE_SIZE = 130;

    static final int BASIC_HEADER_BYTES = 40;
    static final int V5_HEADER_BYTES = 124;

    static final int RLE8 = 1;
    static final int RLE4 = 2;
    static final int BIT_FIELDS = 3;
    static final int JPEG = 4;
    static final int PNG = 5;
    static final int ALPHA_BIT_FIELDS = 6;

    static final String EMBEDDED_PROFILE = "DEBM";
    static final String LINKED_PROFILE = "KNIL";
    static final String SRGB = "BGRs";

    private BmpLayout() {}
}
