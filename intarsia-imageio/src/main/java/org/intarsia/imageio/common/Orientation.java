package org.intarsia.imageio.common;

import java.util.function.Consumer;
import org.intarsia.Notice;
import org.intarsia.Picture;

/** EXIF orientation. It is applied to the samples and then reset, so that it takes effect exactly once. */
public final class Orientation {
    /** What precedes EXIF data in a JPEG segment. */
    public static final String EXIF_PREFIX = "Exif\0\0";

    public static final int UPRIGHT = 1;

    private static final int LAST = 8;
    private static final int FIRST_TRANSPOSED = 5;

    private Orientation() {}

    /** The picture turned as its EXIF data says, with that field changed to say upright. */
    public static Picture upright(Picture picture, Consumer<Notice> notices) {
        return turn(picture, picture.metadata().orientation(), notices);
    }

    public static Picture turn(Picture picture, int orientation) {
        return turn(picture, orientation, Notice.IGNORE);
    }

    /** The picture as it is meant to be seen, if it is stored with this orientation. */
    public static Picture turn(Picture picture, int orientation, Consumer<Notice> notices) {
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
        notices.accept(Notice.converted("the orientation", "upright pixels"));
        return target.toPictureLike(picture)
                .withMetadata(picture.metadata().turned(orientation, target.width(), target.height(), notices));
    }
}
