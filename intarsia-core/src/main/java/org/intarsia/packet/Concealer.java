package org.intarsia.packet;

import org.intarsia.fill.Estimator;
import org.intarsia.fill.Filler;
import org.intarsia.fill.Holes;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Restores lost pixels. Far from what was received they take a coarse guess; in a band along the rim, the received
 * pixels of the same object carry their detail into the gap. An estimator chosen by name has no guess to go by: it
 * fills all that is lost from what was received.
 */
final class Concealer {
    /** The width of the band: the better the guess, the sooner it beats extrapolation. */
    private static final int BAND_OVER_BASE = 4;

    private static final int BAND_OVER_SKETCH = 12;

    private final Samples samples;
    private final boolean[] received;
    private final boolean continuous;
    private final Estimator estimator;
    private final Workers workers;

    Concealer(ReceivedPieces receivedPieces, boolean continuous, Estimator estimator, Workers workers) {
        samples = receivedPieces.samples();
        received = receivedPieces.received();
        this.continuous = continuous;
        this.estimator = estimator;
        this.workers = workers;
    }

    Samples overBase(Samples base, int @Nullable [] palette, int @Nullable [] objects) {
        return conceal(base, palette, objects, BAND_OVER_BASE);
    }

    Samples overSketch(Samples sketch) {
        return conceal(sketch, null, null, BAND_OVER_SKETCH);
    }

    private Samples conceal(Samples guess, int @Nullable [] palette, int @Nullable [] objects, int band) {
        if (estimator != Estimator.AUTO && Holes.count(received) > 0) {
            Holes lost = Holes.outside(received, objects);
            return continuous
                    ? Filler.fill(samples, null, lost, estimator, workers)
                    : Filler.fillWithKnownValues(samples, palette, lost, estimator, workers);
        }
        Holes holes = Holes.band(samples.layout().width(), received, band, objects);
        Samples merged = samples.copy();
        int channels = samples.layout().channels();
        for (int i = 0; i < merged.count(); i++) {
            merged.set(i, received[i / channels] ? samples.get(i) : guess.get(i));
        }
        return continuous
                ? fillDetail(merged, guess, holes)
                : Filler.fillWithKnownValues(merged, palette, holes, Estimator.AUTO, workers);
    }

    /** Fills the difference from the guess, so that the guess keeps its say inside the band. */
    private Samples fillDetail(Samples merged, Samples guess, Holes holes) {
        Layout layout = merged.layout();
        int most = layout.maxValue();
        int bits = layout.bits() < 16 ? 16 : 32;
        Samples detail = new Samples(new Layout(layout.width(), layout.height(), layout.channels(), bits));
        for (int i = 0; i < detail.count(); i++) {
            detail.set(i, merged.get(i) - guess.get(i) + most);
        }
        Samples filled = Filler.fill(detail, null, holes, Estimator.AUTO, workers);
        for (int i = 0; i < detail.count(); i++) {
            merged.set(i, Math.max(0, Math.min(most, guess.get(i) + filled.get(i) - most)));
        }
        return merged;
    }
}
