package org.intarsia.fill;

import java.util.List;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Palettes;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** Fills the holes of a picture, object by object. The result does not depend on the threads. */
public final class Filler {
    private final Samples samples;
    private final Samples colours;
    private final Holes holes;
    private final Estimator estimator;
    private final boolean snaps;
    private final Samples filled;
    private final boolean[] unfilled;

    private Filler(Samples samples, int @Nullable [] palette, Holes holes, Estimator estimator, boolean snaps) {
        this.samples = samples;
        this.holes = holes;
        this.estimator = estimator;
        colours = palette == null ? samples : Palettes.expand(samples, palette);
        this.snaps = snaps;
        filled = samples.copy();
        unfilled = holes.wanted().clone();
    }

    /** Returns a copy with the wanted pixels filled. Throws {@link IllegalArgumentException} if none is known. */
    public static Samples fill(
            Samples samples, int @Nullable [] palette, Holes holes, Estimator estimator, Workers workers) {
        boolean snaps = palette != null || (estimator == Estimator.AUTO && LabelSnap.suits(samples, holes.known()));
        return fill(samples, palette, holes, estimator, snaps, workers);
    }

    /** Fills only with values that pixels around a hole have. Without any, it leaves the samples as they are. */
    public static Samples fillWithKnownValues(
            Samples samples, int @Nullable [] palette, Holes holes, Estimator estimator, Workers workers) {
        boolean anyKnown = Holes.count(finite(samples, holes.known())) > 0;
        return anyKnown ? fill(samples, palette, holes, estimator, true, workers) : samples;
    }

    private static Samples fill(
            Samples samples,
            int @Nullable [] palette,
            Holes holes,
            Estimator estimator,
            boolean snaps,
            Workers workers) {
        if (Holes.count(holes.wanted()) == 0) {
            return samples;
        }
        boolean[] known = finite(samples, holes.known());
        if (Holes.count(known) == 0) {
            throw new IllegalArgumentException("every pixel is missing, so there is nothing to fill from");
        }
        Filler filler =
                new Filler(samples, palette, new Holes(holes.wanted(), known, holes.objects()), estimator, snaps);
        List<FillArea> sites =
                FillArea.of(filler.holes, samples.layout().area(), estimator == Estimator.OBJECT_PURSUIT);
        if (sites.size() == 1) {
            filler.fill(sites.get(0), workers);
        } else {
            workers.forEach(sites.size(), index -> filler.fill(sites.get(index), workers.silent()));
        }
        return filler.withOrphansFilled(palette, workers.silent());
    }

    /** Infinities and NaNs stay as they are, but are no evidence. */
    private static boolean[] finite(Samples samples, boolean[] known) {
        Layout layout = samples.layout();
        boolean[] usable = known.clone();
        for (int i = 0; layout.floating() && i < samples.count(); i++) {
            usable[i / layout.channels()] &= Double.isFinite(layout.valueOf(samples.get(i)));
        }
        return usable;
    }

    /** Fills, from any object, the holes near which nothing of their own is known. */
    private Samples withOrphansFilled(int @Nullable [] palette, Workers workers) {
        if (Holes.count(unfilled) == 0) {
            return filled;
        }
        boolean[] known = holes.known().clone();
        for (int i = 0; i < known.length; i++) {
            known[i] |= holes.wanted()[i] && !unfilled[i];
        }
        Filler blind = new Filler(filled, palette, new Holes(unfilled, known, null), estimator, snaps);
        blind.fill(new FillArea(0, samples.layout().area()), workers);
        return blind.filled;
    }

    private void fill(FillArea site, Workers workers) {
        int width = samples.layout().width();
        int[] objects = holes.objects();
        boolean[] known = new boolean[site.area().width() * site.area().height()];
        boolean[] wanted = new boolean[known.length];
        for (int at = 0; at < known.length; at++) {
            int pixel = site.pixel(at, width);
            boolean own = objects == null || objects[pixel] == site.label();
            known[at] = own && holes.known()[pixel];
            wanted[at] = own && holes.wanted()[pixel];
        }
        if (Holes.count(known) == 0) {
            return;
        }
        Planes part = colours.read(site.area());
        NearestKnown nearest = new NearestKnown(part.width(), known);
        WorkingColours working = new WorkingColours(part, known);
        FillCanvas canvas = new FillCanvas(part.width(), part.height(), working.read(nearest), known, wanted);
        float[][] estimate = estimator.estimate(canvas, nearest, workers);
        LabelSnap snap = new LabelSnap(canvas, nearest);
        int channels = samples.layout().channels();
        for (int at = 0; at < wanted.length; at++) {
            if (wanted[at]) {
                int pixel = site.pixel(at, width);
                int source = snaps ? site.pixel(snap.source(estimate, at), width) : pixel;
                for (int c = 0; c < channels; c++) {
                    filled.set(
                            pixel * channels + c,
                            snaps ? samples.get(source * channels + c) : working.sample(estimate, at, c));
                }
                unfilled[pixel] = false;
            }
        }
    }
}
