package org.intarsia.bench.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.intarsia.coder.fast.search.LinearEncoder;
import org.intarsia.coder.fast.search.MedianEncoder;
import org.intarsia.coder.fast.search.RepeatEncoder;
import org.intarsia.coder.fast.search.WaveEncoder;
import org.intarsia.coder.fastdepth.search.FastDepthEncoder;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;

/** Tiles in every mode and profile of the two fast coders, which the encoder would not all choose at this size. */
final class FastSpecimens {
    private static final int WIDTH = 23;
    private static final int HEIGHT = 14;

    private FastSpecimens() {}

    static List<CodedTile> all() {
        List<CodedTile> tiles = new ArrayList<>();
        for (int bits : new int[] {8, 16}) {
            Planes map = steps(new Layout(WIDTH, HEIGHT, 1, bits));
            Planes colours = steps(new Layout(WIDTH, HEIGHT, 3, bits));
            add(tiles, MedianEncoder.encode(Samples.of(map), Settings.DEFAULT), map);
            tiles.add(FastDepthEncoder.encode(map, Settings.DEFAULT));
            for (int effort : new int[] {1, 5}) {
                add(tiles, WaveEncoder.encode(Samples.of(map), Settings.DEFAULT.withEffort(effort)), map);
                add(
                        tiles,
                        LinearEncoder.encode(
                                Ranker.rank(colours, Settings.DEFAULT).orElseThrow(), effort),
                        colours);
            }
        }
        Planes resampled = peaked(new Layout(3 * WIDTH, 3 * HEIGHT, 1, Byte.SIZE));
        add(tiles, WaveEncoder.encode(Samples.of(resampled), Settings.DEFAULT), resampled);
        tiles.add(FastDepthEncoder.encode(resampled, Settings.DEFAULT));
        Planes drawing = steps(new Layout(WIDTH, HEIGHT, 4, Byte.SIZE));
        add(tiles, RepeatEncoder.encode(Samples.of(drawing), false), drawing);
        return tiles;
    }

    private static void add(List<CodedTile> tiles, Payload payload, Planes tile) {
        tiles.add(new CodedTile(payload.coder(), payload.bytes(), tile));
    }

    /** Every eighth level is common, and the others rare. */
    private static Planes peaked(Layout layout) {
        Random random = new Random(1);
        Planes tile = new Planes(layout);
        Arrays.setAll(
                tile.plane(0), i -> 8 * (i % layout.width() / 5) + (random.nextInt(9) == 0 ? random.nextInt(8) : 0));
        return tile;
    }

    /** Terraces with holes and a little noise, whose lower half repeats the upper. */
    private static Planes steps(Layout layout) {
        Random random = new Random(1);
        Planes tile = new Planes(layout);
        int half = layout.pixels() / 2;
        for (int c = 0; c < layout.channels(); c++) {
            int[] plane = tile.plane(c);
            Arrays.setAll(plane, i -> i % 17 < 2 ? 0 : 90 + i % WIDTH / 5 * 30 + Math.max(0, random.nextInt(20) - 14));
            System.arraycopy(plane, 0, plane, half, half);
        }
        return tile;
    }
}
