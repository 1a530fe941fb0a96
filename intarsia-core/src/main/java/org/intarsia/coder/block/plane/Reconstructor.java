package org.intarsia.coder.block.plane;

import java.util.Arrays;
import org.intarsia.transform.BlockTransform;
import org.intarsia.transform.ShapeAdaptiveDct;

/** Turns a piece's levels back into a residual, and paints prediction plus residual on the canvas. */
public final class Reconstructor {
    public final BlockTransform transform = new BlockTransform();
    public final ShapeAdaptiveDct shapeAdaptive = new ShapeAdaptiveDct();

    /** The last residual made, row-major over the piece's box. */
    public final float[] residual = new float[Block.MAX_AREA];

    private final BlockPiece piece;

    public Reconstructor(BlockPiece piece) {
        this.piece = piece;
    }

    /** Makes the residual of levels on the trellis or, with a positive step, of a search's uniform levels. */
    public void invert(PieceCode choice, float uniformStep) {
        Block box = piece.box;
        Scan scan = Scan.of(box);
        Arrays.fill(residual, 0, 1 << box.logArea(), 0);
        if (choice.count == 0) {
            return;
        }
        int used = 0;
        for (int i = choice.count - 1, state = 0; i >= 0; i--) {
            int level = choice.levels[i];
            residual[scan.offsets[i]] = uniformStep > 0 ? level * uniformStep : Quantiser.value(state, level);
            used |= (Integer.signum(level) & 1) << scan.xs[i];
            state = Quantiser.next(state, level);
        }
        if (piece.canvas.steps != null) {
            float[] steps = FrequencyWeights.of(piece.canvas.earlier.size(), box, choice.transform).steps;
            for (int i = 0; i < choice.count; i++) {
                residual[scan.offsets[i]] *= steps[scan.offsets[i]] * piece.scale;
            }
        }
        int columns = Integer.SIZE - Integer.numberOfLeadingZeros(used);
        if (choice.transform == TransformType.SHAPE_ADAPTIVE) {
            shapeAdaptive.inverse(box.width(), box.height(), piece.shape, residual);
        } else {
            transform.inverse(
                    choice.transform.across, choice.transform.down, box.width(), box.height(), columns, residual);
        }
    }

    public void paint(PieceCode choice, float uniformStep, float[] prediction) {
        Block block = piece.block;
        Block box = piece.box;
        float[] samples = piece.canvas.samples;
        boolean bare = choice.count == 0 && !piece.isCut();
        if (!bare) {
            invert(choice, uniformStep);
        }
        for (int y = 0; y < box.visibleHeight(); y++) {
            int to = (box.y() + y) * piece.canvas.width + box.x();
            int predicted = ((box.y() - block.y() + y) << block.logWidth()) + box.x() - block.x();
            int row = y << box.logWidth();
            if (bare) {
                System.arraycopy(prediction, predicted, samples, to, box.visibleWidth());
            } else if (piece.isCut()) {
                for (int x = 0; x < box.visibleWidth(); x++) {
                    samples[to + x] =
                            piece.shape[row + x] ? prediction[predicted + x] + residual[row + x] : samples[to + x];
                }
            } else {
                for (int x = 0; x < box.visibleWidth(); x++) {
                    samples[to + x] = prediction[row + x] + residual[row + x];
                }
            }
        }
    }
}
