package org.intarsia.coder.block;

import static org.intarsia.entropy.BadDataException.require;
import static org.intarsia.entropy.Logarithm.log2;

import java.util.Arrays;
import java.util.List;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.linalg.Rows;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** What maps a tile's samples to the coded planes and back: less the surfaces or a base colour, rotated, over the step. */
public final class TextureHeader {
    /** So fine that a search for a byte target has many files to choose from. */
    private static final int STEPS_PER_OCTAVE = 1024;

    private static final int STEP_BITS = 15;
    private static final int SMALLEST_OCTAVE = -4;
    private static final int OFFSETS_PER_OCTAVE = 4;
    private static final int MAX_OFFSET = 48;
    private static final int BASE_BITS = 8;
    private static final List<ContentClass> STYLES = List.of(ContentClass.values());

    public ContentClass style = ContentClass.NATURAL;
    public ColourRotation rotation = new ColourRotation(0, 0, 0);

    /** The base colour, in 255ths of the range. */
    public final int[] base;

    private final BaseLayer baseLayer;
    private int stepIndex;

    /** For each region, its step against the tile's in quarter octaves; empty if all are the same. */
    private int[] offsets = {};

    public TextureHeader(BaseLayer baseLayer) {
        this.baseLayer = baseLayer;
        this.base = new int[baseLayer.layout().channels()];
    }

    public void setStep(double step) {
        long index = Math.round((log2(step) - SMALLEST_OCTAVE) * STEPS_PER_OCTAVE);
        stepIndex = (int) Math.max(0, Math.min((1 << STEP_BITS) - 1, index));
    }

    /** Gives the regions whose error counts more a finer step. */
    public void setImportance(double[] importance) {
        offsets = new int[importance.length];
        int finest = -stepIndex * OFFSETS_PER_OCTAVE / STEPS_PER_OCTAVE;
        Arrays.setAll(offsets, region -> (int) Math.max(
                Math.max(finest, -MAX_OFFSET),
                Math.min(MAX_OFFSET, Math.round(-log2(importance[region]) / 2 * OFFSETS_PER_OCTAVE))));
    }

    public void code(BitCoder coder) {
        Layout layout = baseLayer.layout();
        require(layout.bits() <= 16 && !layout.hasAlpha(), "the block coder cannot hold this sample type");
        style = STYLES.get(coder.codeUniform(STYLES.indexOf(style), STYLES.size()));
        stepIndex = coder.codeBits(stepIndex, STEP_BITS);
        if (layout.channels() == 3) {
            rotation = rotation.code(coder);
        }
        for (int c = 0; baseLayer.surfaces() == null && c < base.length; c++) {
            base[c] = coder.codeBits(base[c], BASE_BITS);
        }
        if (baseLayer.regions() != null && coder.codeBits(offsets.length > 0 ? 1 : 0, 1) == 1) {
            offsets = Arrays.copyOf(offsets, baseLayer.regionCount());
            IntegerModel model = new IntegerModel(1);
            for (int region = 0; region < offsets.length; region++) {
                offsets[region] = model.codeSigned(coder, 0, offsets[region]);
                require(Math.abs(offsets[region]) <= MAX_OFFSET, "a region's quantiser is out of range");
            }
        }
    }

    /** One coded plane of the samples; zero in the holes. */
    public float[] analyse(Planes picture, int plane) {
        float[] out = new float[picture.layout().pixels()];
        double[] weights = matrix()[plane];
        Planes surfaces = baseLayer.surfaces();
        for (int c = 0; c < base.length; c++) {
            int[] samples = picture.plane(c);
            float weight = (float) weights[c];
            int level = baseLevel(c);
            for (int i = 0; i < out.length; i++) {
                out[i] += weight * (samples[i] - (surfaces == null ? level : surfaces.plane(c)[i]));
            }
        }
        float[] steps = steps();
        int[] ids = offsets.length == 0 ? null : baseLayer.ids();
        for (int i = 0; i < out.length; i++) {
            out[i] = baseLayer.isHole(i) ? 0 : out[i] / steps[ids == null ? 0 : ids[i]];
        }
        return out;
    }

    public Planes synthesise(List<BlockCanvas> planes) {
        Layout layout = baseLayer.layout();
        Planes picture = new Planes(layout);
        double[][] matrix = matrix();
        float[] steps = steps();
        int[] ids = offsets.length == 0 ? null : baseLayer.ids();
        Planes surfaces = baseLayer.surfaces();
        float[] sum = new float[layout.width()];
        float[] line = new float[layout.width()];
        for (int row = 0; row < layout.pixels(); row += sum.length) {
            for (int c = 0; c < base.length; c++) {
                Arrays.fill(sum, 0);
                for (int plane = 0; plane < planes.size(); plane++) {
                    System.arraycopy(planes.get(plane).samples, row, line, 0, line.length);
                    Rows.addScaled((float) matrix[plane][c], line, sum, sum.length);
                }
                if (ids == null && surfaces == null) {
                    round(sum, steps[0], baseLevel(c) + 0.5f, picture.plane(c), row);
                } else {
                    for (int x = 0; x < sum.length; x++) {
                        int level = surfaces == null ? baseLevel(c) : surfaces.plane(c)[row + x];
                        sum[x] = sum[x] * steps[ids == null ? 0 : ids[row + x]] + level;
                    }
                    round(sum, 1, 0.5f, picture.plane(c), row);
                }
            }
        }
        return picture;
    }

    private void round(float[] values, float scale, float offset, int[] out, int to) {
        int most = baseLayer.layout().maxValue();
        for (int x = 0; x < values.length; x++) {
            out[to + x] = Math.max(0, Math.min(most, (int) (values[x] * scale + offset)));
        }
    }

    private int baseLevel(int channel) {
        return (base[channel] * baseLayer.layout().maxValue() + 127) / 255;
    }

    private double[][] matrix() {
        return base.length == 3 ? rotation.matrix() : new double[][] {{1}};
    }

    private float[] steps() {
        float[] steps = new float[Math.max(1, offsets.length)];
        for (int region = 0; region < steps.length; region++) {
            int index =
                    stepIndex + (offsets.length == 0 ? 0 : offsets[region] * (STEPS_PER_OCTAVE / OFFSETS_PER_OCTAVE));
            steps[region] = (float) StrictMath.pow(2, SMALLEST_OCTAVE + (double) index / STEPS_PER_OCTAVE);
        }
        return steps;
    }
}
