package org.intarsia.coder.photo;

import java.util.Arrays;
import org.intarsia.coder.ranks.BitMeter;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/** The syntax of continuous-tone ranks: pixels in raster order, with a single decision for each in flat areas. */
public final class PhotoModel {
    private static final int FLAT_NEIGHBOURS = 12;
    private static final int RUN_CLASSES = 12;

    private final BitCoder coder;
    private final Ranks ranks;
    private final CausalWindow window;
    private final Forecaster forecaster;
    private final SampleModel[] models;
    private final AdaptiveBits staysFlat = new AdaptiveBits(RUN_CLASSES, 1023);
    private int run;

    private PhotoModel(BitCoder coder, Ranks ranks, PhotoProfile profile) {
        this.coder = coder;
        this.ranks = ranks;
        window = new CausalWindow(ranks.width(), ranks.channels());
        forecaster = new Forecaster(window, ranks, profile.forecasting());
        models = new SampleModel[ranks.channels()];
        int pixels = ranks.width() * ranks.height();
        StudentTables tables = new StudentTables(profile.reach());
        Arrays.setAll(models, c -> new SampleModel(window, c, ranks.counts()[c], profile, tables, pixels));
    }

    /** Writes the ranks, or reads them into their planes; the effort is ignored when decoding. */
    public static void code(BitCoder coder, Ranks ranks, int effort, BitMeter meter) {
        if (ranks.channels() > 0) {
            PhotoModel model = new PhotoModel(coder, ranks, PhotoProfile.code(coder, effort));
            for (int y = 0; y < ranks.height(); y++) {
                Interruption.check();
                model.codeRow(y * ranks.width(), meter);
            }
        }
    }

    private void codeRow(int start, BitMeter meter) {
        for (int pixel = start; pixel < start + ranks.width(); pixel++) {
            if (window.isFlat(FLAT_NEIGHBOURS) && codeStaysFlat(pixel)) {
                run++;
            } else {
                run = 0;
                codePixel(pixel);
            }
            meter.passed(window.x(), window.y());
            window.nextPixel();
        }
        window.nextRow();
    }

    private boolean codeStaysFlat(int pixel) {
        int[][] planes = ranks.planes();
        int same = 1;
        for (int c = 0; c < planes.length; c++) {
            if (planes[c][pixel] != window.sample(CausalWindow.WEST, c) && planes[c][pixel] != Ranks.ABSENT) {
                same = 0;
            }
        }
        int context = Math.min(RUN_CLASSES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(run));
        if (staysFlat.code(coder, context, same) == 0) {
            return false;
        }
        for (int c = 0; c < planes.length; c++) {
            window.put(c, window.sample(CausalWindow.WEST, c), 0);
            if (planes[c][pixel] != Ranks.ABSENT) {
                planes[c][pixel] = window.own(c);
            }
        }
        return true;
    }

    private void codePixel(int pixel) {
        int[][] planes = ranks.planes();
        boolean whole = true;
        forecaster.beginPixel();
        for (int c = 0; c < planes.length; c++) {
            Forecast forecast = forecaster.forecast(c);
            if (planes[c][pixel] == Ranks.ABSENT) {
                whole = false;
                window.put(
                        c,
                        (window.sample(CausalWindow.WEST, c) + window.sample(CausalWindow.NORTH, c)) / 2,
                        window.errorSum(0, 2, c) / 2);
            } else {
                planes[c][pixel] = models[c].code(coder, forecast, planes[c][pixel]);
                forecast.learn(planes[c][pixel]);
            }
        }
        if (whole) {
            forecaster.endPixel();
        }
    }
}
