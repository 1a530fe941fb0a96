package org.intarsia.imageio.png;

import java.util.Optional;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/**
 * The one transparent colour of a grey or RGB PNG. It becomes an alpha channel, which lossy coding cannot corrupt, and
 * turns back into a key if the alpha channel still says the same.
 */
final class ColourKey {
    private ColourKey() {}

    static Picture toAlpha(SampleBuffer colours, byte[] key, Metadata metadata) {
        int channels = colours.channels();
        SampleBuffer both = new SampleBuffer(colours.width(), colours.height(), channels + 1, colours.bits());
        for (int from = 0, to = 0; from < colours.count(); from += channels) {
            for (int c = 0; c < channels; c++) {
                both.set(to++, colours.get(from + c));
            }
            both.set(to++, alphaOf(colours, from, key));
        }
        return both.toPicture().withMetadata(metadata.with(Metadata.Kind.COLOUR_KEY, key));
    }

    /** The picture without its alpha channel, if its key gives exactly that channel. */
    static Optional<Picture> withoutAlpha(Picture picture, byte[] key) {
        int channels = picture.channels() - 1;
        if (channels % 2 == 0 || key.length != channels * Short.BYTES) {
            return Optional.empty();
        }
        SampleBuffer both = SampleBuffer.of(picture);
        SampleBuffer colours = new SampleBuffer(both.width(), both.height(), channels, both.bits());
        for (int from = 0, to = 0; from < both.count(); from += channels + 1) {
            if (both.get(from + channels) != alphaOf(both, from, key)) {
                return Optional.empty();
            }
            for (int c = 0; c < channels; c++) {
                colours.set(to++, both.get(from + c));
            }
        }
        return Optional.of(colours.toPictureLike(picture));
    }

    private static int alphaOf(SampleBuffer samples, int pixel, byte[] key) {
        int opaque = SampleRange.fullScale(samples.bits());
        for (int c = 0; c < key.length / Short.BYTES; c++) {
            if (samples.get(pixel + c) != (Bytes.unsignedShort(key, c * Short.BYTES) & opaque)) {
                return opaque;
            }
        }
        return 0;
    }
}
