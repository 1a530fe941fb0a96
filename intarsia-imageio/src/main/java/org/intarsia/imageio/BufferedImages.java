package org.intarsia.imageio;

import java.awt.image.BufferedImage;
import java.awt.image.RenderedImage;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.FromImage;
import org.intarsia.imageio.awt.ToImage;

/** Converts between pictures and Java 2D images. Samples are copied as they are, with no gamma or colour conversion. */
public final class BufferedImages {
    private BufferedImages() {}

    /**
     * Returns the picture in an image. A palette stays a palette, and a colour space other than the standard ones
     * becomes an ICC profile. Premultiplied alpha is divided out, and packed colours of under 8 bits are widened.
     */
    public static Picture toPicture(RenderedImage image) {
        return FromImage.toPicture(image);
    }

    /** Returns an image of a standard type if one fits the picture, and otherwise of a custom type. */
    public static BufferedImage toImage(Picture picture) {
        return ToImage.toImage(picture);
    }
}
