package org.intarsia.coder.ranks;

import java.util.Arrays;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** A tile as a list of levels for each channel, and each sample's rank in that list. */
public final class RankedTile {
    private final Layout layout;
    private final int[][] levels;
    private final int[][] planes;

    public RankedTile(Layout layout, int[][] levels, int[][] planes) {
        this.layout = layout;
        this.levels = levels;
        this.planes = planes;
    }

    /** Reads the levels. The ranks are zero until a model has decoded them. */
    public static RankedTile readLevels(ArithmeticDecoder decoder, Layout layout) {
        return new RankedTile(layout, readLevelsAlone(decoder, layout), new int[layout.channels()][layout.pixels()]);
    }

    /** The keys of each channel. */
    public static int[][] readLevelsAlone(ArithmeticDecoder decoder, Layout layout) {
        int[][] levels = new int[layout.channels()][0];
        for (int c = 0; c < levels.length; c++) {
            levels[c] = Levels.code(decoder, levels[c], layout);
        }
        return levels;
    }

    public void writeLevels(ArithmeticEncoder encoder) {
        for (int[] keys : levels) {
            Levels.code(encoder, keys, layout);
        }
    }

    public Ranks ranks() {
        int[] counts = Arrays.stream(levels).mapToInt(keys -> keys.length).toArray();
        return Ranks.inCodingOrder(layout.width(), layout.height(), planes, counts);
    }

    /** The samples that the ranks stand for. */
    public Planes samples() {
        Planes samples = new Planes(layout);
        for (int c = 0; c < planes.length; c++) {
            int[] values =
                    Arrays.stream(levels[c]).map(key -> Keys.flip(key, layout)).toArray();
            int[] ranks = planes[c];
            int[] plane = samples.plane(c);
            for (int i = 0; i < plane.length; i++) {
                plane[i] = values[ranks[i]];
            }
        }
        return samples;
    }
}
