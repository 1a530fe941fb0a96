package org.intarsia.imageio.plugin;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageTypeSpecifier;
import org.intarsia.Description;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.ToImage;

/** The types of image that a file can be read as. */
final class ImageTypes {
    private ImageTypes() {}

    /** The type that holds the samples as they are. */
    static ImageTypeSpecifier of(Description file) {
        Picture pixel = file.isFloat()
                ? Picture.ofFloats(1, 1, file.channels(), new float[file.channels()])
                : Picture.ofInts(1, 1, file.channels(), file.bits(), new int[file.channels()]);
        Picture typed = file.palette().map(pixel::withPalette).orElse(pixel).withMetadata(file.metadata());
        return new ImageTypeSpecifier(ToImage.toImage(typed));
    }

    /** Standard types with the same bands in another arrangement. */
    static List<ImageTypeSpecifier> alternativesTo(ImageTypeSpecifier own) {
        IntStream types =
                switch (own.getBufferedImageType()) {
                    case BufferedImage.TYPE_3BYTE_BGR ->
                        IntStream.of(BufferedImage.TYPE_INT_RGB, BufferedImage.TYPE_INT_BGR);
                    case BufferedImage.TYPE_4BYTE_ABGR -> IntStream.of(BufferedImage.TYPE_INT_ARGB);
                    default -> IntStream.empty();
                };
        return types.mapToObj(ImageTypeSpecifier::createFromBufferedImageType).toList();
    }
}
