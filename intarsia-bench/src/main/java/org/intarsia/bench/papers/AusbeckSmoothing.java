package org.intarsia.bench.papers;

import static org.intarsia.cli.text.Words.fixed;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.Picture;
import org.intarsia.picture.Planes;
import org.intarsia.region.Chain;
import org.intarsia.region.ChainTracer;
import org.intarsia.region.Regions;
import org.intarsia.segment.merge.RegionMerger;
import org.intarsia.segment.smoothing.BreakPeeler;
import org.intarsia.segment.smoothing.EditablePartition;
import org.intarsia.segment.smoothing.LiveFits;
import org.intarsia.segment.smoothing.RasterBreakSmoother;
import org.intarsia.surface.Signal;
import org.intarsia.surface.Terms;

/** Ausbeck's table 5.4: what his smoother does to 100 regions of Lena. */
record AusbeckSmoothing() implements Experiment {
    /** A published row; an alpha of 0 stands for no smoothing. */
    private record Row(int alpha, int separators, int breaks, double meanSquare) {}

    private static final List<Row> ROWS =
            List.of(new Row(0, 7946, 946, 118.5), new Row(1, 7525, 572, 106.8), new Row(1024, 6182, 296, 127.3));

    private static final int SIDE = 256;
    private static final int DOMAINS = 100;

    @Override
    public String paper() {
        return "ausbeck";
    }

    @Override
    public String file() {
        return "lena256.png";
    }

    @Override
    public List<Comparison> run(Picture picture) {
        Experiment.requireGrey(picture, SIDE);
        Planes planes = Experiment.planesOf(picture);
        Regions merged = RegionMerger.merge(planes, DOMAINS);
        Comparison table = new Comparison(
                "Ausbeck, table 5.4: the smoother",
                "His smoother on our " + DOMAINS + " merged regions, with cubics that are not quantised. He counts 855"
                        + " moves at an alpha of 1024. A row is reached if neither separators nor error exceed his.",
                "alpha",
                "his separators",
                "his raster breaks",
                "his MSE",
                "our separators",
                "our raster breaks",
                "our MSE",
                "our moves");
        for (Row row : ROWS) {
            EditablePartition canvas = new EditablePartition(merged);
            LiveFits fits = new LiveFits(Signal.of(planes, null), merged, Terms.MAX_ORDER, 0);
            int moves = row.alpha == 0
                    ? 0
                    : new RasterBreakSmoother(canvas, fits, (x, y, from, to) -> 0, row.alpha).smooth();
            List<Chain> chains = new ArrayList<>();
            ChainTracer.trace(SIDE, SIDE, canvas.ids(), false, chains::add);
            int separators =
                    chains.stream().mapToInt(chain -> chain.headings().length).sum();
            double meanSquare = fits.total() / (SIDE * SIDE);
            table.add(
                    separators <= row.separators && meanSquare <= row.meanSquare,
                    row.alpha == 0 ? "unsmoothed" : row.alpha,
                    row.separators,
                    row.breaks,
                    row.meanSquare,
                    separators,
                    chains.stream()
                            .map(Chain::headings)
                            .mapToInt(steps -> BreakPeeler.countBreaks(steps, 0, steps.length))
                            .sum(),
                    fixed(meanSquare, 1),
                    moves);
        }
        return List.of(table);
    }
}
