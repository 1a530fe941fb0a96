package org.intarsia.region;

import java.util.function.IntBinaryOperator;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** Turns runs into samples. Each row is a copy of the row above, mended where their labels differ. */
public final class RunPainter {
    private final RunTable runs;
    private final Samples picture;
    private final int channels;
    private final IntBinaryOperator sampleOf;

    private RunPainter(RunTable runs, Layout layout, IntBinaryOperator sampleOf) {
        this.runs = runs;
        this.picture = new Samples(layout);
        this.channels = layout.channels();
        this.sampleOf = sampleOf;
    }

    /** {@code sampleOf} takes a label and a channel. */
    public static Samples paint(RunTable runs, Layout layout, IntBinaryOperator sampleOf) {
        RunPainter painter = new RunPainter(runs, layout, sampleOf);
        for (int run = 0; run < runs.first(1); run++) {
            painter.fill(runs.start(run), runs.end(run), runs.label(run));
        }
        for (int y = 1; y < layout.height(); y++) {
            Interruption.check();
            painter.paintRow(y);
        }
        return painter.picture;
    }

    private void paintRow(int y) {
        int width = runs.width();
        int start = y * width;
        picture.copyPixels(start - width, start, width);
        int upper = runs.first(y - 1);
        int lower = runs.first(y);
        for (int x = 0; x < width; ) {
            int upperEnd = runs.end(upper);
            int lowerEnd = runs.end(lower);
            int end = Math.min(upperEnd, lowerEnd);
            if (runs.label(upper) != runs.label(lower)) {
                fill(start + x, start + end, runs.label(lower));
            }
            x = end;
            upper += (upperEnd - end - 1) >>> 31;
            lower += (lowerEnd - end - 1) >>> 31;
        }
    }

    private void fill(int from, int to, int label) {
        for (int channel = 0; channel < channels; channel++) {
            int sample = sampleOf.applyAsInt(label, channel);
            for (int at = from * channels + channel; at < to * channels; at += channels) {
                picture.set(at, sample);
            }
        }
    }
}
