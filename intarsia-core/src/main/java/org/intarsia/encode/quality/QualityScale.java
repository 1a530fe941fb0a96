package org.intarsia.encode.quality;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** Turns a quality of 1 to 100 into the error that JPEG would leave in a picture, and the price of a bit that matches it. */
public final class QualityScale {
    private final double unit;
    private final SampledSpectra spectra;
    private final Map<Double, Double> lambdas = new ConcurrentHashMap<>();

    /** Deep samples are judged against the span that they use: a depth map seldom fills its 16 bits. */
    public QualityScale(Samples samples, int noData) {
        Layout layout = samples.layout();
        int least = layout.maxValue();
        int most = 0;
        for (int i = 0; layout.bits() > 8 && i < samples.count(); i++) {
            int value = samples.get(i);
            if (value != noData && i % layout.channels() < layout.colourChannels()) {
                least = Math.min(least, value);
                most = Math.max(most, value);
            }
        }
        unit = layout.bits() > 8 ? Math.max(255, most - least) / 255.0 : layout.maxValue() / 255.0;
        spectra = new SampledSpectra(samples, noData, layout.bits() > 8 ? least : 0, unit);
    }

    /** JPEG's mean squared error, in the picture's own units. */
    public double meanError(double quality) {
        return new JpegModel(spectra).jpegError(quality) * unit * unit;
    }

    /** The price at which the block coder is expected to leave this mean squared error. */
    public double lambdaForError(double meanError) {
        return new BlockErrorModel(spectra).lambdaFor(meanError / (unit * unit)) * unit * unit;
    }

    public double lambda(double quality) {
        return lambdas.computeIfAbsent(quality, key -> lambdaForError(meanError(key)));
    }
}
