package org.intarsia.encode.quality;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.intarsia.coder.block.search.look.Visibility;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Tuning;

/** Turns a quality of 1 to 100 into the error that JPEG would leave in a picture, and the price of a bit that matches it. */
public final class QualityScale {
    /** The tuned coder leaves the same error as the plain one at about this share of the price. */
    private static final double EQUAL_ERROR_PRICE = 0.62;

    /**
     * At JPEG's own PSNR it looks worse than JPEG, whose error is finer. The price at which it looks as good is this
     * factor times powers of that first price and of the scale of JPEG's tables.
     */
    private static final double EQUAL_LOOK_PRICE = 3.45;

    private static final double PRICE_POWER = 0.63;
    private static final double SCALE_POWER = 0.6;

    /** JPEG's last few qualities gain more than their scale says, since chroma is no longer halved. */
    private static final double SCALE_OFFSET = 0.025;

    private static final double LEAST_SCALE = 0.01;

    /** The middle of the errors that it may then leave, against JPEG's. Nearly all lie below it. */
    private static final double TUNED_ERROR = 0.9;

    private static final int PATCH_SIDE = 64;
    private static final int MOST_PATCHES = 48;

    private final double unit;
    private final SampledSpectra spectra;

    /** Patches of the picture if it is tuned for looks, and else none. */
    private final List<Visibility> patches;

    private final Map<Double, Double> lambdas = new ConcurrentHashMap<>();

    /** Deep samples are judged against the span that they use: a depth map seldom fills its 16 bits. */
    public QualityScale(Samples samples, int noData, Tuning tuning) {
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
        patches = tuning == Tuning.PSNR
                ? List.of()
                : Patches.read(samples, PATCH_SIDE, MOST_PATCHES).stream()
                        .map(patch -> new Visibility(patch, null))
                        .toList();
    }

    /** The mean squared error to aim for, in the picture's own units: JPEG's, or somewhat less if it is tuned for looks. */
    public double meanError(double quality) {
        return jpegError(quality) * (patches.isEmpty() ? 1 : TUNED_ERROR);
    }

    private double jpegError(double quality) {
        return new JpegModel(spectra).jpegError(quality) * unit * unit;
    }

    /** The price at which the block coder is expected to leave this mean squared error. */
    public double lambdaForError(double meanError) {
        double plain = plainLambda(meanError);
        return patches.isEmpty() ? plain : EQUAL_ERROR_PRICE * weighted(plain);
    }

    public double lambda(double quality) {
        return lambdas.computeIfAbsent(quality, key -> {
            double plain = plainLambda(jpegError(key));
            return patches.isEmpty() ? plain : equalLook(weighted(plain), key);
        });
    }

    private double equalLook(double price, double quality) {
        double unitPrice = unit * unit * spectra.planes() / 3;
        double scale = Math.max(LEAST_SCALE, JpegModel.tableScale(quality) - SCALE_OFFSET);
        return EQUAL_LOOK_PRICE
                * unitPrice
                * StrictMath.pow(price / unitPrice, PRICE_POWER)
                * StrictMath.pow(scale, SCALE_POWER);
    }

    private double plainLambda(double meanError) {
        return new BlockErrorModel(spectra).lambdaFor(meanError / (unit * unit)) * unit * unit;
    }

    private double weighted(double plain) {
        Visibility.Typical sum = new Visibility.Typical(0, 0);
        for (Visibility patch : patches) {
            sum = sum.plus(patch.typical(plain));
        }
        return plain * sum.weight();
    }
}
