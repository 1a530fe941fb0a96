package org.intarsia.bench.peers;

import java.util.Arrays;
import org.intarsia.Picture;
import org.intarsia.cli.measure.Difference;

/** Pictures in the plain shapes that every peer takes. */
final class Plain {
    private Plain() {}

    /** The same numbers in 8 or 16 bits, with no palette and no metadata. */
    static Picture samples(Picture picture) {
        return remade(
                picture, picture.channels(), picture.bits() <= Byte.SIZE ? Byte.SIZE : Short.SIZE, picture.toInts());
    }

    /** Grey or RGB of 8 bits; transparency is laid over white. */
    static Picture opaque(Picture source) {
        Picture picture = source.expandPalette();
        int colours = Difference.colourChannels(picture);
        int[] given = picture.toInts();
        double peak = peak(picture);
        int[] samples = new int[given.length / picture.channels() * colours];
        Arrays.setAll(samples, i -> {
            int pixel = i / colours * picture.channels();
            double alpha = picture.channels() > colours ? given[pixel + colours] / peak : 1;
            return (int) Math.round(255 * (given[pixel + i % colours] / peak * alpha + 1 - alpha));
        });
        return remade(picture, colours, Byte.SIZE, samples);
    }

    /** The usual way to a bounded error: uniform bins, with zero in one of its own. */
    static Picture binned(Picture plain, int bound) {
        int step = 2 * bound + 1;
        return remade(
                plain,
                plain.channels(),
                plain.bits(),
                Arrays.stream(plain.toInts())
                        .map(sample -> (sample + step - 1) / step)
                        .toArray());
    }

    static Picture unbinned(Picture bins, int bound) {
        int step = 2 * bound + 1;
        int[] middles = Arrays.stream(bins.toInts())
                .map(bin -> bin == 0 ? 0 : Math.min(peak(bins), bin * step - bound))
                .toArray();
        return remade(bins, bins.channels(), bins.bits(), middles);
    }

    /** Undoes what peers do on their own: a palette, fewer bits, grey as RGB or the reverse, opaque alpha dropped. */
    static Picture shapedLike(Picture model, Picture returned) {
        Picture decoded = returned.expandPalette();
        int[] given = decoded.toInts();
        int wanted = Difference.colourChannels(model);
        int colours = Difference.colourChannels(decoded);
        int[] samples = new int[given.length / decoded.channels() * model.channels()];
        Arrays.setAll(samples, i -> {
            int channel = i % model.channels();
            int green = colours / 2;
            int from = channel == wanted ? colours : wanted == colours ? channel : green;
            int sample =
                    from < decoded.channels() ? given[i / model.channels() * decoded.channels() + from] : peak(decoded);
            return (int) Math.round((double) sample * peak(model) / peak(decoded));
        });
        return remade(decoded, model.channels(), model.bits(), samples);
    }

    private static int peak(Picture picture) {
        return (1 << picture.bits()) - 1;
    }

    private static Picture remade(Picture picture, int channels, int bits, int[] samples) {
        return Picture.ofInts(picture.width(), picture.height(), channels, bits, samples);
    }
}
