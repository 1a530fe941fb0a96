package org.intarsia.coder.floats;

import static org.assertj.core.api.Assertions.assertThat;

import org.intarsia.coder.floats.alphabet.FloatFormat;
import org.intarsia.coder.floats.search.FloatEncoder;
import org.intarsia.container.Decoders;
import org.intarsia.encode.exact.ExactEncoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Settings;

/** Makes tiles of floats, and takes them through the coder. */
final class FloatTiles {
    /** A value for each sample. */
    interface Field {
        double at(int x, int y, int channel);
    }

    private FloatTiles() {}

    static FloatSamples blank(int bits, int width, int height, int channels) {
        return new FloatSamples(new Planes(
                new Layout(width, height, bits == 64 ? 2 * channels : channels, Math.min(32, bits), bits == 32)));
    }

    static FloatSamples of(int bits, int width, int height, int channels, Field field) {
        FloatSamples samples = blank(bits, width, height, channels);
        for (int i = 0; i < width * height; i++) {
            for (int c = 0; c < channels; c++) {
                samples.set(c, i, pattern(bits, field.at(i % width, i / width, c)));
            }
        }
        return samples;
    }

    static long pattern(int bits, double value) {
        FloatFormat half = new FloatFormat(16, 0);
        return switch (bits) {
            case 16 -> Double.isNaN(value) ? 0x7E00 : half.pattern(half.nearest(value));
            case 32 -> Integer.toUnsignedLong(Float.floatToRawIntBits((float) value));
            default -> Double.doubleToRawLongBits(value);
        };
    }

    /** Encodes, and checks that the tile is untouched and that the decoder makes what the encoder said it would. */
    static CodedTile roundTrip(FloatSamples samples, Settings settings) {
        Planes tile = samples.planes();
        Planes untouched = tile.copy();
        CodedTile coded = FloatEncoder.encode(tile, settings, ExactEncoder::encode);
        assertThat(tile).isEqualTo(untouched);
        assertThat(Decoders.of(coded.coder()).decode(new ByteSource(coded.payload()), tile.layout(), Guide.NONE))
                .isEqualTo(coded.decoded());
        return coded;
    }

    /** The bits for each pixel of an exact tile. */
    static double exactBits(FloatSamples samples, Settings settings) {
        CodedTile coded = roundTrip(samples, settings);
        assertThat(coded.decoded()).isEqualTo(samples.planes());
        return 8.0 * coded.payload().length / samples.planes().layout().pixels();
    }
}
