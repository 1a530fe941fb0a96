package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.WaveModel.FIRST_DISTANCE;
import static org.intarsia.coder.fast.WaveModel.FIRST_NAME;
import static org.intarsia.coder.fast.WaveModel.FIRST_PEAK;

import org.intarsia.coder.fast.FastMode;
import org.intarsia.coder.fast.HoleMask;
import org.intarsia.coder.fast.PeakLevels;
import org.intarsia.coder.fast.Residuals;
import org.intarsia.coder.fast.WaveFilters;
import org.intarsia.coder.fast.WaveModel;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;

/** Writes one channel of up to 16 bits as {@link FastMode#WAVEFRONT}, exactly or within a bound. */
public final class WaveEncoder {
    /** Below this effort there are few taps and no peaks. */
    private static final int THOROUGH_EFFORT = 3;

    private static final int FEW_TAPS = 4;
    private static final int REACH_PER_NOISE = 4;

    private final WaveModel model;
    private final SharedWriter writer;
    private final int lastName;

    // By lane: each pixel's number, and its level, or one that no name has if it is not to be named.
    private final int[] numbers;
    private final int[] nameable;

    // Of the pixels that are not holes.
    private final int[] listed;
    private final int[] contexts;

    private WaveEncoder(WaveModel model, SharedWriter writer, int lastName) {
        this.model = model;
        this.writer = writer;
        this.lastName = lastName;
        numbers = new int[model.centres.length];
        nameable = new int[numbers.length];
        listed = new int[model.lanes.length];
        contexts = new int[listed.length];
    }

    /** The tile has {@link WaveModel#LEAST_WIDTH} columns at least. */
    public static Payload encode(Samples tile, Settings settings) {
        Layout layout = tile.layout();
        LevelPlane plane = new LevelPlane(tile, settings);
        boolean[] holes = plane.findHoles();
        SharedWriter writer = new SharedWriter(FastMode.WAVEFRONT, WaveModel.CONTEXTS, layout.pixels());
        plane.table.code(writer.header(), layout);
        HoleMask.codeAll(writer.header(), holes, layout.width());
        boolean thorough = settings.effort() >= THOROUGH_EFFORT;
        PeakLevels peaks =
                new PeakLevels(writer.header(), thorough ? plane.findPeaks() : new byte[plane.table.values().length]);
        int noise = plane.findNoise();
        int taps = thorough ? WaveFilters.MOST_TAPS : FEW_TAPS;
        WaveFilters filters = WaveFilterSearch.fit(plane, holes, peaks, REACH_PER_NOISE * Math.max(1, noise), taps)
                .code(writer.header());
        WaveModel model = new WaveModel(layout.width(), layout.height(), filters, peaks);
        // Where levels repeat only by chance, names would just thin out the distances.
        int lastName = (peaks.present ? FIRST_DISTANCE : noise == 0 ? FIRST_PEAK : FIRST_NAME) - 1;
        WaveEncoder encoder = new WaveEncoder(model, writer, lastName);
        for (int wave = 0; wave < model.waves(); wave++) {
            Interruption.check();
            int count = model.begin(wave, holes);
            plane.fill(model, count);
            encoder.writeWave(count);
            model.end();
        }
        return writer.finish();
    }

    /** A level takes the first name that fits it, unless it is near the centre of a quiet pixel. */
    private void writeWave(int count) {
        findDistances(numbers, model.levels(), model.centres, model.sides, model.from, model.to);
        findNameable(nameable, model.levels(), numbers, model.meanErrors, model.from, model.to);
        for (int name = lastName; name >= FIRST_NAME; name--) {
            tryName(numbers, nameable, model.named(name), name, model.from, model.to);
        }
        for (int i = 0; i < count; i++) {
            contexts[i] = model.context(model.lanes[i]);
            listed[i] = numbers[model.lanes[i]];
        }
        writer.write(contexts, listed, count);
    }

    private static void findDistances(int[] numbers, int[] levels, int[] centres, int[] sides, int from, int to) {
        for (int i = from; i < to; i++) {
            numbers[i] = FIRST_DISTANCE + Residuals.fold((centres[i] - levels[i]) * sides[i], Character.SIZE);
        }
    }

    private static void findNameable(int[] nameable, int[] levels, int[] numbers, int[] meanErrors, int from, int to) {
        for (int i = from; i < to; i++) {
            int near = numbers[i] - (FIRST_DISTANCE + 2 * WaveModel.NEAR + 1);
            nameable[i] = levels[i] | (near & (meanErrors[i] - WaveModel.LEAST_NOISE)) >>> 31 << Character.SIZE;
        }
    }

    private static void tryName(int[] numbers, int[] levels, int[] named, int name, int from, int to) {
        for (int i = from; i < to; i++) {
            numbers[i] ^= (numbers[i] ^ name) & ((levels[i] ^ named[i]) - 1) >> 31;
        }
    }
}
