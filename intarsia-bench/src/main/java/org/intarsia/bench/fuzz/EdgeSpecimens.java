package org.intarsia.bench.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.intarsia.coder.edges.search.EdgeEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;

/** Masks and stacks for the edge coder, which learns of frames from its payload alone. */
final class EdgeSpecimens {
    private static final int WIDTH = 40;
    private static final int HEIGHT = 20;
    private static final int FRAMES = 4;

    private EdgeSpecimens() {}

    static List<CodedTile> all() {
        int[] specks = new Random(1).ints(WIDTH * HEIGHT * FRAMES, 0, 200).toArray();
        List<IntUnaryOperator> stacks = List.of(
                at -> discs(at % WIDTH, at / WIDTH % HEIGHT, at / WIDTH / HEIGHT),
                // Columns, rows and frames that repeat are left out.
                at -> discs(at % WIDTH / 2 * 2, at / WIDTH % HEIGHT / 2 * 2, at / WIDTH / HEIGHT / 2),
                // More labels than are ever offered.
                at -> specks[at / 9]);
        List<CodedTile> tiles = new ArrayList<>();
        for (IntUnaryOperator labelAt : stacks) {
            Planes tile = new Planes(new Layout(WIDTH, HEIGHT * FRAMES, 1, Byte.SIZE));
            Arrays.setAll(tile.plane(0), labelAt);
            for (int frames : new int[] {1, FRAMES, HEIGHT * FRAMES}) {
                for (int effort : new int[] {2, 9}) {
                    Settings settings = Settings.DEFAULT.withEffort(effort).withFrames(frames);
                    tiles.add(new CodedTile(
                            CoderId.EDGES,
                            EdgeEncoder.encode(Samples.of(tile), settings).bytes(),
                            tile));
                }
            }
        }
        return tiles;
    }

    /** One disc slides down and across, into another that grows. */
    private static int discs(int x, int y, int frame) {
        return Math.hypot(x - 9 - 3 * frame, y - 7 - frame) < 7
                ? 1
                : Math.hypot(x - 28, y - 10) < 3 + 2 * frame ? 2 : 0;
    }
}
