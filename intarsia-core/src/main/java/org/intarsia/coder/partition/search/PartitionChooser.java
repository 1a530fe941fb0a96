package org.intarsia.coder.partition.search;

import java.util.OptionalInt;
import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.coder.partition.PartitionSyntax;
import org.intarsia.contour.search.ContourPrices;
import org.intarsia.region.Regions;
import org.intarsia.segment.Segmenters;
import org.intarsia.segment.merge.MergeCosts;
import org.intarsia.segment.merge.MergeHistory;
import org.intarsia.segment.merge.RegionMerger;
import org.intarsia.segment.smoothing.BreakPeeler;
import org.intarsia.segment.smoothing.ContourRouter;
import org.intarsia.segment.smoothing.EditablePartition;
import org.intarsia.segment.smoothing.LiveFits;
import org.intarsia.segment.smoothing.RasterBreakSmoother;
import org.intarsia.segment.smoothing.Smoothing;
import org.intarsia.surface.Moments;
import org.intarsia.surface.Signal;
import org.intarsia.surface.Terms;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the partition of a tile at any price of a bit, following the guide and the user's settings. The merging is
 * done once and kept; each price then takes its own cut, and moves and merges the contours further.
 */
public final class PartitionChooser {
    /** Regions are cut at this share of the price, so that the last mergers are judged on smoothed contours. */
    private static final double FIRST_CUT = 0.35;

    /** How many times the contours are moved, at each effort. Regions are merged between one time and the next. */
    private static final int[] ROUNDS = {1, 1, 2, 2, 3, 3, 3, 4, 4};

    /** Between these shares of an earlier price, as a rate search mostly asks, only the last round is made again. */
    private static final double WARM_BELOW = 0.7;

    private static final double WARM_ABOVE = 1.6;

    /** A tile with this many runs of equal pixels has so much contour that it is routed only once, unless asked. */
    private static final int BUSY = 150_000;

    private static final int THOROUGH_EFFORT = 7;

    /** The routes kept at each corner, and one more when thorough; more still find nothing better. */
    private static final int BREADTH = 3;

    private final LossyTile tile;
    private final Settings settings;
    private final TileSignal signal;
    private final RegionMerger merger;
    private @Nullable MergeHistory history;
    private @Nullable Regions segmented;

    /** The latest partition that went into a last round, and the price at which it was made. */
    private @Nullable Regions lastRoundsStart;

    private double startPrice;

    public PartitionChooser(LossyTile tile) {
        this(tile, TileSignal.of(tile));
    }

    private PartitionChooser(LossyTile tile, TileSignal signal) {
        this(tile, signal, signal.signal());
    }

    /** Regions are merged and fitted on {@code interiors}, while the tile's own signal places the contours. */
    public PartitionChooser(LossyTile tile, TileSignal signal, Signal interiors) {
        this.tile = tile;
        this.settings = tile.settings();
        this.signal = signal;
        int maxOrder = settings.integer(Option.ORDER).orElse(Terms.MAX_ORDER);
        MergeCosts costs = MergeCosts.usual(maxOrder, tile.planes().channels());
        this.merger = new RegionMerger(interiors, costs, signal.keepsJumps());
    }

    public TileSignal signal() {
        return signal;
    }

    /** Whether the regions are few enough to keep the moments of each. */
    public boolean canModel(Regions regions) {
        return merger.canModel(regions);
    }

    /** The partition that is best if polynomials fill the regions; a higher price gives fewer and plainer ones. */
    public CodedPartition choose(double lambda) {
        Regions drawn = tile.guide().complete()
                ? PartitionSyntax.given(tile.guide(), tile.planes().layout())
                : segment(lambda);
        return PartitionEncoder.write(drawn, tile.guide(), settings);
    }

    /** Only merging knows the price of a bit; any other segmenter gives one partition for all prices. */
    private Regions segment(double lambda) {
        if (Segmenters.kind(settings) == Segmenters.Kind.MERGE) {
            Regions drawn = draw(lambda);
            return settings.has(Option.MAJORITY)
                    ? withJumps(Segmenters.smooth(drawn, signal.filled(), settings))
                    : drawn;
        }
        if (segmented == null) {
            segmented = withJumps(Segmenters.segment(signal.filled(), settings));
        }
        return segmented;
    }

    /** Adds the contours that a depth map must have to regions that were found with no care for them. */
    private Regions withJumps(Regions regions) {
        return signal.keepsJumps() ? regions.intersect(history().withCount(1)) : regions;
    }

    private Regions draw(double lambda) {
        OptionalInt wanted = settings.integer(Option.REGIONS);
        if (wanted.isPresent() && wanted.getAsInt() == 1 && !signal.keepsJumps()) {
            return Regions.single(tile.planes().width(), tile.planes().height());
        }
        boolean hurried = settings.effort() < THOROUGH_EFFORT && history().startingCount() > BUSY;
        int rounds = Math.min(ROUNDS[settings.effort() - 1], hurried ? 2 : Integer.MAX_VALUE);
        // Once contours have moved through holes, the merger can no longer tell which of them are jumps.
        boolean merging = rounds > 1 && wanted.isEmpty() && !signal.keepsJumps();
        if (lastRoundsStart != null && lambda > WARM_BELOW * startPrice && lambda < WARM_ABOVE * startPrice) {
            return finish(lastRoundsStart, lambda);
        }
        double firstCut = merging ? FIRST_CUT : 1;
        Regions regions = wanted.isPresent()
                ? history().withCount(wanted.getAsInt())
                : history().atPrice(firstCut * lambda);
        if (!merger.canModel(regions)) {
            return history().atPrice(lambda);
        }

        for (int round = 1; round <= rounds && regions.count() > 1; round++) {
            regions = moveContours(regions, lambda, round == 1, round == rounds || !hurried);
            if (merging && round == rounds - 1) {
                lastRoundsStart = regions;
                startPrice = lambda;
                return finish(regions, lambda);
            }
            if (merging) {
                regions = merger.mergeFurther(regions, lambda * (firstCut + (1 - firstCut) * round / (rounds - 1)));
            }
        }

        return regions;
    }

    /** The last mergers, and the last round of moves. */
    private Regions finish(Regions start, double lambda) {
        Regions regions = merger.mergeFurther(start, lambda);
        return regions.count() > 1 ? moveContours(regions, lambda, false, true) : regions;
    }

    private Regions moveContours(Regions regions, double lambda, boolean ragged, boolean routed) {
        Smoothing smoothing = settings.get(Smoothing.OPTION).orElse(Smoothing.ROUTING);
        if (smoothing == Smoothing.NONE) {
            return regions;
        }
        MergeCosts costs = merger.costs();
        RegionFits fits = new RegionFits(signal, Moments.of(merger.signal(), regions), costs, lambda);
        EditablePartition canvas = new EditablePartition(regions);
        if (smoothing == Smoothing.RASTER_BREAK) {
            LiveFits live = new LiveFits(merger.signal(), regions, costs.maxOrder(), lambda * costs.perTerm());
            new RasterBreakSmoother(canvas, live, fits, lambda * costs.perCrack()).smooth();
            return canvas.toRegions();
        }
        if (ragged) {
            new BreakPeeler(canvas, fits, lambda).smooth();
        }
        if (routed) {
            new JunctionMover(canvas, fits, lambda, ContourPrices.learn(regions)).move();
            new ContourRouter(canvas, fits, lambda, settings.effort() < THOROUGH_EFFORT ? BREADTH : BREADTH + 1)
                    .route();
        }
        return canvas.toRegions();
    }

    private MergeHistory history() {
        if (history == null) {
            history = merger.history();
        }
        return history;
    }
}
