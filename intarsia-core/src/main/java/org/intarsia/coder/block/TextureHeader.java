package org.intarsia.coder.block;

import static org.intarsia.entropy.BadDataException.require;
import static org.intarsia.entropy.Logarithm.log2;

import java.util.Arrays;
import java.util.List;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.coder.block.plane.StepMap;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.linalg.Rows;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** What maps a tile's samples to the coded planes and back: less the surfaces or a base colour, on other colour axes, over the step. */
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

    /** What a tuned tile has in place of the rotation: see {@link OpponentColours}. */
    public int twist;

    /** The base colour, in 255ths of the range. */
    public final int[] base;

    private final BaseLayer baseLayer;
    private final boolean tuned;
    private int stepIndex;

    /** For each region, its step against the tile's in quarter octaves; empty if all are the same. */
    private int[] offsets = {};

    /** A tuned tile has no surfaces. */
    public TextureHeader(BaseLayer baseLayer, boolean tuned) {
        this.tuned = tuned;
        this.baseLayer = baseLayer;
        this.base = new int[baseLayer.layout().channels()];
    }

    public BlockPriors priors() {
        return tuned ? BlockPriors.tuned() : BlockPriors.of(style);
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
        style = tuned ? ContentClass.NATURAL : STYLES.get(coder.codeUniform(STYLES.indexOf(style), STYLES.size()));
        stepIndex = coder.codeBits(stepIndex, STEP_BITS);
        if (hasOpponents()) {
            twist = coder.codeUniform(twist, OpponentColours.TWISTS);
        } else if (layout.channels() == 3) {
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

    /** The coded planes of the samples; zero in the holes. */
    public float[][] analyse(Planes picture) {
        float[][] planes = new float[base.length][];
        if (hasOpponents()) {
            planes = toOpponents(picture);
        } else {
            Arrays.setAll(planes, plane -> rotate(picture, plane));
        }
        float[] steps = steps();
        int[] ids = offsets.length == 0 ? null : baseLayer.ids();
        for (float[] plane : planes) {
            for (int i = 0; i < plane.length; i++) {
                plane[i] = baseLayer.isHole(i) ? 0 : plane[i] / steps[ids == null ? 0 : ids[i]];
            }
        }
        return planes;
    }

    private float[] rotate(Planes picture, int plane) {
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
        return out;
    }

    private float[][] toOpponents(Planes picture) {
        int width = picture.width();
        OpponentColours colours = new OpponentColours(twist, picture.layout().maxValue());
        float[] origin = origin(colours);
        float[][] planes = new float[3][picture.layout().pixels()];
        float[][] rows = new float[3][width];
        float[][] spare = new float[3][width];
        for (int row = 0; row < planes[0].length; row += width) {
            for (int c = 0; c < 3; c++) {
                int[] samples = picture.plane(c);
                for (int x = 0; x < width; x++) {
                    rows[c][x] = samples[row + x];
                }
            }
            colours.forward(rows, spare);
            for (int plane = 0; plane < 3; plane++) {
                for (int x = 0; x < width; x++) {
                    planes[plane][row + x] = rows[plane][x] - origin[plane];
                }
            }
        }
        return planes;
    }

    public Planes synthesise(List<BlockCanvas> planes) {
        return hasOpponents() ? fromOpponents(planes) : rotateBack(planes);
    }

    private Planes fromOpponents(List<BlockCanvas> planes) {
        Layout layout = baseLayer.layout();
        Planes picture = new Planes(layout);
        OpponentColours colours = new OpponentColours(twist, layout.maxValue());
        float[] origin = origin(colours);
        float[] steps = steps();
        int[] ids = offsets.length == 0 ? null : baseLayer.ids();
        float[][] rows = new float[3][layout.width()];
        float[][] spare = new float[3][layout.width()];
        for (int row = 0; row < layout.pixels(); row += layout.width()) {
            for (int plane = 0; plane < 3; plane++) {
                float[] line = rows[plane];
                System.arraycopy(planes.get(plane).samples, row, line, 0, line.length);
                for (int x = 0; ids != null && x < line.length; x++) {
                    line[x] *= steps[ids[row + x]];
                }
                Rows.scaleAndShift(ids == null ? steps[0] : 1, origin[plane], line);
            }
            colours.inverse(rows, spare);
            for (int c = 0; c < 3; c++) {
                round(rows[c], 1, 0.5f, picture.plane(c), row);
            }
        }
        return picture;
    }

    /** The base colour on the planes. */
    private float[] origin(OpponentColours colours) {
        float[][] colour = {{baseLevel(0)}, {baseLevel(1)}, {baseLevel(2)}};
        colours.forward(colour, new float[3][1]);
        return new float[] {colour[0][0], colour[1][0], colour[2][0]};
    }

    private boolean hasOpponents() {
        return tuned && base.length == 3;
    }

    private Planes rotateBack(List<BlockCanvas> planes) {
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
            int sample = (int) (values[x] * scale + offset);
            // One branch that is nearly always taken is cheaper than two clamps.
            out[to + x] = (sample & ~most) == 0 ? sample : sample < 0 ? 0 : most;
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
            steps[region] = tuned
                    ? StepMap.powerOfTwo(SMALLEST_OCTAVE + (float) index / STEPS_PER_OCTAVE)
                    : (float) StrictMath.pow(2, SMALLEST_OCTAVE + (double) index / STEPS_PER_OCTAVE);
        }
        return steps;
    }
}
