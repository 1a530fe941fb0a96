package org.intarsia.imageio.plugin;

import static java.awt.image.BufferedImage.TYPE_3BYTE_BGR;
import static java.awt.image.BufferedImage.TYPE_4BYTE_ABGR;
import static java.awt.image.BufferedImage.TYPE_4BYTE_ABGR_PRE;
import static java.awt.image.BufferedImage.TYPE_INT_ARGB;
import static java.awt.image.BufferedImage.TYPE_INT_ARGB_PRE;
import static java.awt.image.BufferedImage.TYPE_INT_BGR;
import static java.awt.image.BufferedImage.TYPE_INT_RGB;

import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageTypeSpecifier;
import org.intarsia.ArrayLayout;
import org.intarsia.ChannelRole;
import org.intarsia.FrameInfo;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.SampleArray;
import org.intarsia.imageio.awt.FrameImages;

/** All about a frame but its samples, and so the types of image that it can be read as. */
record FrameKind(ArrayLayout layout, FrameInfo info) {
    /** The image of so many pixels of the frame. */
    BufferedImage image(byte[] samples, int width, int height) throws IntarsiaException {
        try {
            return FrameImages.toImage(array(samples, width, height));
        } catch (IllegalArgumentException mismatch) {
            throw new IntarsiaException("its samples do not match its palette", mismatch);
        }
    }

    /** The type that holds the samples as they are. */
    ImageTypeSpecifier type() throws IntarsiaException {
        return new ImageTypeSpecifier(image(new byte[layout.pixelBytes()], 1, 1));
    }

    /** Its own type, then the standard sRGB types with the same bands. */
    List<ImageTypeSpecifier> types() throws IntarsiaException {
        ImageTypeSpecifier own = type();
        Stream<Integer> others =
                switch (own.getBufferedImageType()) {
                    case TYPE_3BYTE_BGR -> Stream.of(TYPE_3BYTE_BGR, TYPE_INT_RGB, TYPE_INT_BGR);
                    case TYPE_4BYTE_ABGR ->
                        Stream.of(TYPE_4BYTE_ABGR, TYPE_INT_ARGB, TYPE_INT_ARGB_PRE, TYPE_4BYTE_ABGR_PRE);
                    default -> Stream.empty();
                };
        return Stream.concat(Stream.of(own), others.map(ImageTypeSpecifier::createFromBufferedImageType))
                .distinct()
                .toList();
    }

    /** The type for only so many of the bands. */
    ImageTypeSpecifier typeOfBands(int count) throws IntarsiaException {
        ArrayLayout fewer = ArrayLayout.ofFrame(layout.type(), 1, 1, count).withBits(layout.bits());
        if (!layout.roles().contains(ChannelRole.ALPHA) && layout.roles().contains(ChannelRole.BAND)) {
            fewer = fewer.withRoles(Collections.nCopies(count, ChannelRole.BAND));
        }
        Metadata range = info.metadata()
                .get(Kind.MAX_VALUE)
                .map(block -> Metadata.NONE.with(Kind.MAX_VALUE, block))
                .orElse(Metadata.NONE);
        return new FrameKind(fewer, FrameInfo.NONE.withMetadata(range)).type();
    }

    /** The blocks as a picture has them, with the sign and the roles that an image cannot tell. */
    Metadata blocks() {
        if (layout.framesArePictures()) {
            return array(new byte[layout.pixelBytes()], 1, 1).readPicture(0).metadata();
        }
        return layout.type().isSignedInteger() ? info.metadata().with(Kind.SIGNED, new byte[0]) : info.metadata();
    }

    private SampleArray array(byte[] samples, int width, int height) {
        return SampleArray.ofBytes(layout.withFrameAxes().withSize(width, height), samples)
                .withFrameInfos(List.of(info));
    }
}
