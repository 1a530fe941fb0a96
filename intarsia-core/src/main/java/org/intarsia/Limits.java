package org.intarsia;

/**
 * What a reader accepts. Both are checked before anything of that size is allocated.
 *
 * @param maxPixels the most pixels in a picture
 * @param maxMetadataBytes the most bytes of metadata, all blocks together and uncompressed
 */
public record Limits(long maxPixels, int maxMetadataBytes) {
    /** 2^28 pixels and 16 MiB of metadata. */
    public static final Limits DEFAULT = new Limits(1L << 28, 1 << 24);

    /** Checks that there is room for at least one pixel. */
    public Limits {
        if (maxPixels < 1 || maxMetadataBytes < 0) {
            throw new IllegalArgumentException("the pixel limit must be positive and the metadata limit not negative");
        }
    }
}
