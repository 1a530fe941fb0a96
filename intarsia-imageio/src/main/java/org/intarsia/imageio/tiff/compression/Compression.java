package org.intarsia.imageio.tiff.compression;

import java.util.Map;
import org.intarsia.IntarsiaException;

/** The compression schemes that are read. */
public enum Compression {
    NONE("uncompressed", 1),
    FAX_RUNS("fax", Long.MAX_VALUE),
    FAX_RUNS_IN_WORDS("fax", Long.MAX_VALUE),
    FAX_3("fax", Long.MAX_VALUE),
    FAX_4("fax", Long.MAX_VALUE),
    /** At most 4096 bytes for a code of 12 bits. */
    LZW("LZW", 2731),
    OLD_JPEG("JPEG", Long.MAX_VALUE),
    /** At least a bit for a block of 8x8, whatever the subsampling. */
    JPEG("JPEG", 8192),
    DEFLATE("Deflate", 1032),
    PACKBITS("PackBits", 64),
    LZMA("LZMA", 8192),
    /** At most 128 KB for a block of four bytes. */
    ZSTANDARD("Zstandard", 32768),
    WEBP("WebP", Long.MAX_VALUE);

    public static final int DEFLATE_CODE = 8;

    private static final Map<Integer, String> NOT_READ = Map.ofEntries(
            Map.entry(9, "JBIG"),
            Map.entry(10, "JBIG"),
            Map.entry(34661, "JBIG"),
            Map.entry(34715, "JBIG2"),
            Map.entry(32766, "NeXT run lengths"),
            Map.entry(32809, "ThunderScan"),
            Map.entry(32895, "IT8"),
            Map.entry(32896, "IT8"),
            Map.entry(32897, "IT8"),
            Map.entry(32898, "IT8"),
            Map.entry(32908, "PixarFilm"),
            Map.entry(32909, "PixarLog"),
            Map.entry(32947, "Kodak DCS"),
            Map.entry(33003, "JPEG 2000"),
            Map.entry(33004, "JPEG 2000"),
            Map.entry(33005, "JPEG 2000"),
            Map.entry(34712, "JPEG 2000"),
            Map.entry(34676, "SGI LogLuv"),
            Map.entry(34677, "SGI LogLuv"),
            Map.entry(34713, "Nikon NEF"),
            Map.entry(34887, "LERC"),
            Map.entry(34892, "DNG's lossy JPEG"),
            Map.entry(34933, "PNG"),
            Map.entry(22610, "JPEG XR"),
            Map.entry(34934, "JPEG XR"),
            Map.entry(48124, "Jetraw"),
            Map.entry(50002, "JPEG XL"),
            Map.entry(52546, "JPEG XL"));

    private final String label;
    private final long maxExpansion;

    Compression(String label, long maxExpansion) {
        this.label = label;
        this.maxExpansion = maxExpansion;
    }

    public static Compression of(int code) throws IntarsiaException {
        return switch (code) {
            case 0, 1 -> NONE;
            case 2 -> FAX_RUNS;
            case 3 -> FAX_3;
            case 4 -> FAX_4;
            case 5 -> LZW;
            case 6 -> OLD_JPEG;
            case 7 -> JPEG;
            case DEFLATE_CODE, 32946, 50013 -> DEFLATE;
            case 32771 -> FAX_RUNS_IN_WORDS;
            case 32773 -> PACKBITS;
            case 34925 -> LZMA;
            case 34926, 50000 -> ZSTANDARD;
            case 34927, 50001 -> WEBP;
            default ->
                throw new IntarsiaException("a TIFF compressed with "
                        + NOT_READ.getOrDefault(code, "a private or unknown scheme") + " is not read");
        };
    }

    /** Whether so many bytes could hold these rows. Fax coding spends at least a bit on a row, however long. */
    public boolean couldHold(long bytes, long rows, long rowBytes) {
        return isFax() ? rows / Byte.SIZE <= bytes : (double) rows * rowBytes <= (double) bytes * maxExpansion;
    }

    public boolean isFax() {
        return this == FAX_RUNS || this == FAX_RUNS_IN_WORDS || this == FAX_3 || this == FAX_4;
    }

    public boolean isJpeg() {
        return this == JPEG || this == OLD_JPEG;
    }

    /** Whether each strip or tile is a picture file, which is decoded whole. */
    public boolean isPicture() {
        return isJpeg() || this == WEBP;
    }

    /** With any other scheme a predictor tag is left over from an earlier file, and libtiff ignores it. */
    public boolean takesPredictor() {
        return this == LZW || this == DEFLATE || this == LZMA || this == ZSTANDARD;
    }

    IntarsiaException damaged() {
        return new IntarsiaException("the TIFF's " + label + " data is damaged");
    }

    IntarsiaException endsEarly() {
        return new IntarsiaException("the TIFF is truncated: its " + label + " data ends early");
    }
}
