package org.intarsia.texture;

import org.intarsia.transform.Padding;

/** What a prediction leaves of the source in a piece's box: its energy, its roughness and its spectra. */
final class Residual {
    private static final int PURSUIT_ROUNDS = 8;
    private static final float PURSUIT_THRESHOLD = 1.5f;

    final float[] spectrum = new float[Block.MAX_AREA];

    private final Piece piece;
    private final float[] source;
    private final Reconstructor reconstructor;
    private final Padding padding = new Padding();
    private final float[] samples = new float[Block.MAX_AREA];
    private final float[] padded = new float[Block.MAX_AREA];
    private final float[] rows = new float[16];

    Residual(Piece piece, float[] source, Reconstructor reconstructor) {
        this.piece = piece;
        this.source = source;
        this.reconstructor = reconstructor;
    }

    /** Whether the box has pixels that do not count, so that error in its spectrum is not error in the picture. */
    boolean isPartial() {
        Block box = piece.box;
        return piece.isCut() || box.visibleWidth() < box.width() || box.visibleHeight() < box.height();
    }

    void subtract(float[] prediction) {
        Block block = piece.block;
        Block box = piece.box;
        int width = box.width();
        int visible = box.visibleWidth();
        for (int y = 0; y < box.visibleHeight(); y++) {
            int from = (box.y() + y) * piece.canvas.width + box.x();
            int predicted = ((box.y() - block.y() + y) << block.logWidth()) + box.x() - block.x();
            int row = y * width;
            for (int x = 0; x < visible; x++) {
                samples[row + x] = source[from + x] - prediction[predicted + x];
            }
            for (int x = visible; x < width; x++) {
                samples[row + x] = samples[row + visible - 1];
            }
        }
        for (int y = box.visibleHeight(); y < box.height(); y++) {
            System.arraycopy(samples, (y - 1) * width, samples, y * width, width);
        }
        if (piece.isCut()) {
            Padding.zero(width, box.height(), piece.shape, samples);
        }
    }

    float at(int index) {
        return samples[index];
    }

    /** The squared error over the pixels that count, if nothing is coded. */
    double energy() {
        Block box = piece.box;
        double even = 0;
        double odd = 0;
        for (int y = 0; y < box.visibleHeight(); y++) {
            int i = y << box.logWidth();
            int end = i + box.visibleWidth();
            for (; i + 1 < end; i += 2) {
                even += (double) samples[i] * samples[i];
                odd += (double) samples[i + 1] * samples[i + 1];
            }
            even += i < end ? (double) samples[i] * samples[i] : 0;
        }
        return even + odd;
    }

    /** The squared error over the pixels that count, if this is coded. */
    double errorAfter(Choice choice, float uniformStep) {
        reconstructor.invert(choice, uniformStep);
        Block box = piece.box;
        double sum = 0;
        for (int y = 0; y < box.visibleHeight(); y++) {
            for (int x = 0, i = y << box.logWidth(); x < box.visibleWidth(); x++, i++) {
                float error = !piece.isCut() || piece.shape[i] ? samples[i] - reconstructor.residual[i] : 0;
                sum += error * error;
            }
        }
        return sum;
    }

    /** The squared error in the spectrum, less that of leaving it out, if these levels are coded. */
    double spectralChange(Choice choice, float uniformStep) {
        short[] offsets = Scan.of(piece.box).offsets;
        double change = 0;
        for (int i = choice.count - 1, state = 0; i >= 0; i--) {
            double value = uniformStep > 0 ? choice.levels[i] * uniformStep : Quantiser.value(state, choice.levels[i]);
            change += value * (value - 2 * spectrum[offsets[i]]);
            state = Quantiser.next(state, choice.levels[i]);
        }
        return change;
    }

    /** The sum of magnitudes of the 4x4 Hadamard transforms: a cheap guess at the cost of coding. */
    float roughness() {
        int width = piece.box.width();
        int area = 1 << piece.box.logArea();
        float sum = 0;
        for (int band = 0; band < area; band += 4 * width) {
            for (int corner = band; corner < band + width; corner += 4) {
                sum += hadamard(corner, width);
            }
        }
        return sum / 4;
    }

    private float hadamard(int corner, int width) {
        float[] s = samples;
        float[] r = rows;
        for (int y = 0, i = corner; y < 4; y++, i += width) {
            float outerSum = s[i] + s[i + 3];
            float innerSum = s[i + 1] + s[i + 2];
            float outerDifference = s[i] - s[i + 3];
            float innerDifference = s[i + 1] - s[i + 2];
            r[y] = outerSum + innerSum;
            r[4 + y] = outerSum - innerSum;
            r[8 + y] = outerDifference + innerDifference;
            r[12 + y] = outerDifference - innerDifference;
        }
        float sum = 0;
        for (int i = 0; i < 16; i += 4) {
            float outerSum = r[i] + r[i + 3];
            float innerSum = r[i + 1] + r[i + 2];
            float outerDifference = r[i] - r[i + 3];
            float innerDifference = r[i + 1] - r[i + 2];
            sum += (Math.abs(outerSum + innerSum) + Math.abs(outerSum - innerSum))
                    + (Math.abs(outerDifference + innerDifference) + Math.abs(outerDifference - innerDifference));
        }
        return sum;
    }

    /** Fills the spectrum. The boundary method says how a cut piece is padded for an ordinary transform. */
    void transform(TransformType type, BoundaryMethod boundary) {
        int width = piece.box.width();
        int height = piece.box.height();
        if (type == TransformType.SHAPE_ADAPTIVE) {
            reconstructor.shapeAdaptive.forward(width, height, piece.shape, samples, spectrum);
            return;
        }
        float[] block = samples;
        if (piece.isCut() && boundary != BoundaryMethod.ZERO) {
            block = padded;
            System.arraycopy(samples, 0, padded, 0, width * height);
            if (boundary == BoundaryMethod.BP) {
                padding.basisPursuit(width, height, piece.shape, padded, PURSUIT_THRESHOLD, PURSUIT_ROUNDS);
            } else {
                Padding.lowPass(width, height, piece.shape, padded);
            }
        }
        reconstructor.transform.forward(
                type.across, type.down, width, height, Math.min(width, Scan.MAX_SIDE), block, spectrum);
    }
}
