package org.intarsia.coder.block.predict;

import java.util.Arrays;
import java.util.List;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.BlockPiece;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.linalg.Rows;

/** Predicts a piece's block in any mode. */
public final class IntraPredictor {
    private static final int FIT_LINES = 2;
    private static final double FIT_DAMPING = 1;

    private final BlockPiece piece;
    private final SpatialPredictor spatial;
    private final References references = new References();
    private final References earlierReferences = new References();

    /** What the planar mode misses in each earlier plane. */
    private final float[][] details = new float[2][Block.MAX_AREA];

    private boolean detailsKnown;

    public IntraPredictor(BlockPiece piece, ContentClass style) {
        this.piece = piece;
        this.spatial = new SpatialPredictor(style == ContentClass.NATURAL);
    }

    /** Reads the surroundings of the piece, which has moved. Returns whether there is anything to predict from. */
    public boolean prepare() {
        references.gather(piece, piece.canvas.samples);
        detailsKnown = false;
        return references.found;
    }

    public void predict(int mode, int[] gains, float[] out) {
        Block block = piece.block;
        if (mode == Mode.SURFACE) {
            Arrays.fill(out, 0, 1 << block.logArea(), 0);
        } else if (mode == Mode.CROSS_FITTED) {
            applyFit(out);
        } else if (mode == Mode.CROSS_SCALED) {
            spatial.predict(Mode.PLANAR, block, references, out);
            for (int plane = 0; plane < piece.canvas.earlier.size(); plane++) {
                Rows.addScaled(gains[plane] * PieceCode.GAIN_STEP, detail(plane), out, 1 << block.logArea());
            }
        } else {
            spatial.predict(mode, block, references, out);
        }
    }

    public float[] detail(int plane) {
        Block block = piece.block;
        for (int each = 0; !detailsKnown && each < piece.canvas.earlier.size(); each++) {
            float[] samples = piece.canvas.earlier.get(each).samples;
            float[] detail = details[each];
            earlierReferences.gather(piece, samples);
            spatial.predict(Mode.PLANAR, block, earlierReferences, detail);
            for (int y = 0; y < block.visibleHeight(); y++) {
                int row = (block.y() + y) * piece.canvas.width + block.x();
                for (int x = 0, i = y << block.logWidth(); x < block.visibleWidth(); x++, i++) {
                    detail[i] = samples[row + x] - detail[i];
                }
            }
        }
        detailsKnown = true;
        return details[plane];
    }

    private void applyFit(float[] out) {
        Block block = piece.block;
        List<BlockCanvas> earlier = piece.canvas.earlier;
        float[] first = earlier.get(0).samples;
        float[] second = earlier.get(earlier.size() - 1).samples;
        int width = piece.canvas.width;
        int corner = block.y() * width + block.x();
        CrossFit fit = new CrossFit();
        for (int line = 1; line <= FIT_LINES; line++) {
            if (block.y() > 0) {
                addRun(fit, first, second, corner - line * width, 1, block.visibleWidth());
            }
            if (block.x() > 0) {
                addRun(fit, first, second, corner - line, width, block.visibleHeight());
            }
        }
        fit.solve(FIT_DAMPING);
        for (int y = 0; y < block.visibleHeight(); y++) {
            int row = corner + y * width;
            for (int x = 0; x < block.visibleWidth(); x++) {
                out[(y << block.logWidth()) + x] =
                        fit.offset + fit.gainA * first[row + x] + fit.gainB * second[row + x];
            }
        }
    }

    private void addRun(CrossFit fit, float[] first, float[] second, int from, int step, int count) {
        boolean both = piece.canvas.earlier.size() > 1;
        for (int n = 0, i = from; n < count; n++, i += step) {
            if (piece.sees(i)) {
                fit.add(first[i], both ? second[i] : 0, piece.canvas.samples[i]);
            }
        }
    }
}
