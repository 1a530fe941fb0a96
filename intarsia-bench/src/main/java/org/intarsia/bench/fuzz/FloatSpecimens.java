package org.intarsia.bench.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.intarsia.coder.floats.FloatSamples;
import org.intarsia.coder.floats.alphabet.FloatFormat;
import org.intarsia.coder.floats.search.FloatEncoder;
import org.intarsia.encode.exact.ExactEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Settings;

/** Tiles of floats of every width, in every alphabet and under every code of indices. */
final class FloatSpecimens {
    private static final int SIDE = 16;

    private FloatSpecimens() {}

    static List<CodedTile> all() {
        Random random = new Random(1);
        List<IntToDoubleFunction> kinds = List.of(
                i -> 90 / (i % SIDE < 9 ? 3 + 0.0173 * (i % SIDE) : 7 + 0.0031 * (i >> 4)),
                i -> random.nextInt(8) == 0 ? -9999 : (i + random.nextInt(9)) / 10.0,
                i -> random.nextInt(100_000) * 0.0183f + 233.7f,
                i -> Math.sqrt(random.nextInt(20)),
                i -> random.nextGaussian());
        List<CodedTile> tiles = new ArrayList<>();
        for (int bits : new int[] {Short.SIZE, Integer.SIZE, Long.SIZE}) {
            for (IntToDoubleFunction kind : kinds) {
                for (int effort : new int[] {1, 5, 9}) {
                    Planes tile = tile(bits, effort == 9 ? 2 : 1, kind);
                    Settings settings = Settings.DEFAULT.withEffort(effort).withFrames(effort == 9 ? 2 : 1);
                    tiles.add(FloatEncoder.encode(tile, settings, ExactEncoder::encode));
                }
            }
        }
        return tiles;
    }

    private static Planes tile(int bits, int channels, IntToDoubleFunction kind) {
        int planes = bits == Long.SIZE ? 2 * channels : channels;
        FloatSamples samples = new FloatSamples(
                new Planes(new Layout(SIDE, SIDE, planes, Math.min(Integer.SIZE, bits), bits == Integer.SIZE)));
        FloatFormat format = new FloatFormat(bits, 0);
        for (int i = 0; i < SIDE * SIDE * channels; i++) {
            samples.set(i % channels, i / channels, format.pattern(format.nearest(kind.applyAsDouble(i / channels))));
        }
        return samples.planes();
    }
}
