package org.intarsia;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.LongUnaryOperator;

/** Arrays made from formulas. */
public final class ArrayFixtures {
    static final EncodeOptions QUICK = EncodeOptions.lossless().withEffort(1);

    public interface Formula {
        long at(int frame, int x, int y, int channel);
    }

    private ArrayFixtures() {}

    /** A source that holds nothing, and works each region out when it is asked for. */
    static ArraySource source(ArrayLayout layout, Formula formula) {
        return new ArraySource() {
            @Override
            public ArrayLayout layout() {
                return layout;
            }

            @Override
            public byte[] read(int frame, int left, int top, int width, int height) {
                byte[] samples = new byte[width * height * layout.pixelBytes()];
                SampleType type = layout.type();
                int channels = layout.channels();
                for (int y = 0, i = 0; y < height; y++) {
                    for (int x = 0; x < width; x++) {
                        for (int c = 0; c < channels; c++) {
                            type.setLong(samples, i++, formula.at(frame, left + x, top + y, c));
                        }
                    }
                }
                return samples;
            }
        };
    }

    public static SampleArray of(ArrayLayout layout, Formula formula) {
        try {
            return SampleArray.copyOf(source(layout, formula));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Nested discs that drift, labelled by what the naming makes of 0 to 3. */
    public static Formula discs(LongUnaryOperator naming) {
        return (frame, x, y, channel) -> {
            int dx = x % 97 - 30 - frame % 23;
            int dy = y % 89 - 25;
            return naming.applyAsLong(Math.max(0, 3 - (dx * dx + dy * dy) / 150));
        };
    }

    /** Waves with grain, from 0 to 255. */
    public static long texture(int frame, int x, int y, int channel) {
        long grain = (x * 7919L + y * 104729L + frame * 31L + channel) * 0x9E3779B97F4A7C15L;
        double wave = 100 * Math.sin((x + 3 * frame) / 9.0 + channel) * Math.cos(y / 13.0);
        return 120 + Math.round(wave) + (((grain ^ (grain >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 60);
    }

    static SampleArray through(ArraySource array, EncodeOptions options) throws IOException {
        return Intarsia.decodeArray(Intarsia.encodeArray(array, options), DecodeOptions.DEFAULT);
    }
}
