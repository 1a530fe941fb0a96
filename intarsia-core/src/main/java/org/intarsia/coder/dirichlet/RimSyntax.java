package org.intarsia.coder.dirichlet;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.surface.Signal;

/** Codes each loop of each rim as a signal of one dimension, and makes the picture that they give. */
public final class RimSyntax {
    private static final int LEVEL_CLASSES = 8;
    private static final int ACTIVITIES = 5;
    private static final int LOOP_CLASSES = 16;

    /** What an encoder supplies. */
    public interface Source {
        Source UNKNOWN = new Source() {};

        default int stepChange(Rims.Loop loop) {
            return 0;
        }

        /** The quantised wavelet coefficients of a loop, less the expected mean. */
        default int[] quantise(Rims.Loop loop, int channel, double expectedMean, double step) {
            return new int[loop.pixels().length];
        }
    }

    private final BitCoder coder;
    private final IntegerModel changes = new IntegerModel(1);
    private final IntegerModel means = new IntegerModel(2 * LOOP_CLASSES);
    private final IntegerModel depths = new IntegerModel(2 * LOOP_CLASSES);
    private final IntegerModel details = new IntegerModel(2 * LEVEL_CLASSES * ACTIVITIES);

    public RimSyntax(BitCoder coder) {
        this.coder = coder;
    }

    public Planes code(Membrane membrane, Layout layout, RimHeader header, Source source) {
        Rims rims = membrane.rims;
        double[][] fields = new double[layout.channels()][layout.pixels()];
        double[][] regionMeans = new double[layout.channels()][rims.regions.count()];
        int[] ids = rims.regions.ids();
        boolean[] begun = new boolean[rims.regions.count()];
        for (Rims.Loop loop : rims.loops) {
            Interruption.check();
            double step = header.step(header.weighted() ? changes.codeSigned(coder, 0, source.stepChange(loop)) : 0);
            int first = loop.pixels()[0];
            int above = begun[loop.region()] ? loop.region() : ids[Math.max(0, first - layout.width())];
            for (int c = 0; c < fields.length; c++) {
                double expected = begun[above] ? regionMeans[c][above] : Signal.middle(layout, c);
                int[] numbers = source.quantise(loop, c, expected, step);
                codeNumbers(numbers, Math.min(c, 1));
                double[] values = dequantise(loop, numbers, step);
                values[0] += expected;
                regionMeans[c][loop.region()] = values[0];
                RimWavelet.inverse(values);
                for (int i = 0; i < values.length; i++) {
                    fields[c][loop.pixels()[i]] = values[i];
                }
            }
            begun[loop.region()] = true;
        }
        return stretch(membrane, fields, layout, header.tolerance(layout));
    }

    /** The mean, the number of levels that are not all zero from the coarsest on, and those levels. */
    private void codeNumbers(int[] numbers, int chroma) {
        int levels = RimWavelet.levels(numbers.length);
        int loopClass = 2 * Math.min(levels, LOOP_CLASSES - 1) + chroma;
        numbers[0] = means.codeSigned(coder, loopClass, numbers[0]);
        int finest = levels;
        for (int i = 1; i < numbers.length; i++) {
            finest = numbers[i] == 0 ? finest : Math.min(finest, Integer.numberOfTrailingZeros(i));
        }
        finest = levels == 0 ? 0 : Math.max(0, levels - depths.code(coder, loopClass, levels - finest));
        for (int level = levels - 1; level >= finest; level--) {
            int step = 1 << level;
            int base = (2 * Math.min(level, LEVEL_CLASSES - 1) + chroma) * ACTIVITIES;
            for (int i = step; i < numbers.length; i += 2 * step) {
                int activity = size(numbers, i - 2 * step) + size(numbers, i - step) + size(numbers, i + step);
                numbers[i] = details.codeSigned(coder, base + Math.min(activity, ACTIVITIES - 1), numbers[i]);
            }
        }
    }

    private static int size(int[] numbers, int index) {
        return index > 0 && index < numbers.length ? Math.min(2, Math.abs(numbers[index])) : 0;
    }

    /** The step of each coefficient, which makes all of them weigh the same in the region. */
    public static double stepAt(Rims.Loop loop, int index, double step) {
        return step / Math.sqrt(RimWavelet.weight(loop, index));
    }

    private static double[] dequantise(Rims.Loop loop, int[] numbers, double step) {
        double[] values = new double[numbers.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers[i] * stepAt(loop, i, step);
        }
        return values;
    }

    private static Planes stretch(Membrane membrane, double[][] fields, Layout layout, double tolerance) {
        float[][] channels = new float[fields.length][layout.pixels()];
        for (int c = 0; c < fields.length; c++) {
            membrane.stretch(fields[c], tolerance);
            for (int pixel = 0; pixel < layout.pixels(); pixel++) {
                channels[c][pixel] = (float) fields[c][pixel];
            }
        }
        return Signal.toPlanes(channels, layout);
    }
}
