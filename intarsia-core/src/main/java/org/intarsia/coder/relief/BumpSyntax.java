package org.intarsia.coder.relief;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.coder.smooth.ValueModel;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/** The bumps of one channel: for each shape their number, and then each one's distance from the last, and its height. */
public final class BumpSyntax {
    /** A tile holds at most one bump for this many pixels. */
    public static final int PIXELS_PER_BUMP = 16;

    /** The chance that a geometric gap outlasts its median is a half; the median is this share of the mean. */
    private static final double MEDIAN = 0.69;

    private BumpSyntax() {}

    /** Writes bumps that are in {@link Bump#ORDER}, or reads them. */
    public static List<Bump> code(BitCoder coder, List<Bump> bumps, int width, int height) {
        List<Bump> coded = new ArrayList<>();
        if (coder.code(bumps.isEmpty() ? 0 : 1, BitCoder.HALF) == 0) {
            return coded;
        }
        int[] counts = new int[BumpShape.ALL.size()];
        bumps.forEach(bump -> counts[bump.shape().index()]++);
        ValueModel countModel = new ValueModel(1);
        ValueModel heights = new ValueModel(1);
        for (BumpShape shape : BumpShape.ALL) {
            int places = shape.places(width, height);
            countModel.startRegion();
            int count = places == 0 ? 0 : countModel.codeMagnitude(coder, 0, counts[shape.index()]);
            require(
                    count <= places && coded.size() + count <= width * height / PIXELS_PER_BUMP,
                    "it has too many bumps");
            heights.startRegion();
            int next = 0;
            for (int left = count; left > 0; left--) {
                Bump given = coder.isDecoding() ? new Bump(shape, next, 1) : bumps.get(coded.size());
                int place = next + codeGap(coder, given.place() - next, places - next - left, left);
                int size = 1 + heights.codeMagnitude(coder, 0, Math.abs(given.height()) - 1);
                coded.add(new Bump(
                        shape, place, coder.code(given.height() < 0 ? 1 : 0, BitCoder.HALF) == 1 ? -size : size));
                next = place + 1;
            }
        }
        return coded;
    }

    /** Adds the bumps to a plane. */
    public static void paint(List<Bump> bumps, RegionSpans spans, double step, float[] plane) {
        Footprint footprint = new Footprint(spans);
        for (Bump bump : bumps) {
            Interruption.check();
            footprint.moveTo(bump.shape(), bump.place());
            footprint.addTo(plane, Footprint.amplitude(bump.height(), step, footprint.energy()));
        }
    }

    /** Codes the empty places, at most {@code empty}, before the first of some bumps that are strewn evenly. */
    private static int codeGap(BitCoder coder, int gap, int empty, int bumps) {
        int passed = 0;
        while (true) {
            int possible = empty - passed + 1;
            int median = Math.max(1, (int) (possible * MEDIAN / (bumps + 1 - MEDIAN)));
            if (bumps == 1 || median >= possible) {
                return passed + coder.codeUniform(gap - passed, possible);
            }
            if (coder.code(gap - passed >= median ? 1 : 0, BitCoder.HALF) == 0) {
                return passed + coder.codeUniform(gap - passed, median);
            }
            passed += median;
        }
    }
}
