package org.intarsia.imageio.common;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.intarsia.Metadata;
import org.intarsia.Picture;

/** EXIF orientation. It is applied to the samples and then reset, so that it takes effect exactly once. */
public final class Orientation {
    /** What precedes EXIF data in a JPEG segment. */
    public static final String EXIF_PREFIX = "Exif\0\0";

    public static final int UPRIGHT = 1;

    private static final int LAST = 8;
    private static final int FIRST_TRANSPOSED = 5;
    private static final int TAG = 0x0112;
    private static final int TYPE_SHORT = 3;
    private static final int TYPE_LONG = 4;
    private static final int HEADER_BYTES = 8;
    private static final int ENTRY_BYTES = 12;
    private static final int VALUE_OFFSET = 8;

    private Orientation() {}

    /** The picture turned as its EXIF data says, with that one field changed to say upright. */
    public static Picture upright(Picture picture) {
        byte[] exif = picture.metadata().get(Metadata.Kind.EXIF).orElse(new byte[0]);
        int at = lowByteOfField(exif);
        if (at < 0 || exif[at] <= UPRIGHT || exif[at] > LAST) {
            return picture;
        }
        Picture turned = turn(picture, exif[at]);
        exif[at] = UPRIGHT;
        return turned.withMetadata(turned.metadata().with(Metadata.Kind.EXIF, exif));
    }

    /** The picture as it is meant to be seen, if it is stored with this orientation. */
    public static Picture turn(Picture picture, int orientation) {
        if (orientation <= UPRIGHT || orientation > LAST) {
            return picture;
        }
        boolean transposed = orientation >= FIRST_TRANSPOSED;
        boolean fromRight = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        int channels = picture.channels();
        int stride = picture.width() * channels;
        int corner = (fromRight ? stride - channels : 0) + (fromBottom ? (picture.height() - 1) * stride : 0);
        int alongRow = fromRight ? -channels : channels;
        int alongColumn = fromBottom ? -stride : stride;
        int stepX = transposed ? alongColumn : alongRow;
        int stepY = transposed ? alongRow : alongColumn;
        SampleBuffer source = SampleBuffer.of(picture);
        SampleBuffer target = transposed
                ? new SampleBuffer(picture.height(), picture.width(), channels, picture.bits())
                : new SampleBuffer(picture.width(), picture.height(), channels, picture.bits());
        int to = 0;
        for (int y = 0; y < target.height(); y++) {
            for (int x = 0; x < target.width(); x++) {
                int from = corner + x * stepX + y * stepY;
                for (int c = 0; c < channels; c++) {
                    target.set(to++, source.get(from + c));
                }
            }
        }
        return target.toPictureLike(picture).withMetadata(withUprightXmp(picture.metadata()));
    }

    /** Editors repeat the orientation in XMP, and some viewers would apply that copy. */
    private static Metadata withUprightXmp(Metadata metadata) {
        return metadata.get(Metadata.Kind.XMP)
                .map(xmp -> new String(xmp, StandardCharsets.ISO_8859_1)
                        .replaceAll("(tiff:Orientation(?:=[\"']|>))[2-8]", "$1" + UPRIGHT))
                .map(xmp -> metadata.with(Metadata.Kind.XMP, Bytes.of(xmp)))
                .orElse(metadata);
    }

    /** Where the orientation's value lies in the first directory, or -1 if it is absent or the data is damaged. */
    private static int lowByteOfField(byte[] exif) {
        if (exif.length < HEADER_BYTES) {
            return -1;
        }
        boolean little = exif[0] == 'I';
        ByteBuffer data = ByteBuffer.wrap(exif).order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int directory = data.getInt(Integer.BYTES);
        if (directory < HEADER_BYTES || directory > exif.length - Short.BYTES) {
            return -1;
        }
        int entry = directory + Short.BYTES;
        for (int left = data.getChar(directory); left > 0 && entry <= exif.length - ENTRY_BYTES; left--) {
            int type = data.getChar(entry + Short.BYTES);
            if (data.getChar(entry) == TAG && (type == TYPE_SHORT || type == TYPE_LONG)) {
                int size = type == TYPE_SHORT ? Short.BYTES : Integer.BYTES;
                return entry + VALUE_OFFSET + (little ? 0 : size - 1);
            }
            entry += ENTRY_BYTES;
        }
        return -1;
    }
}
