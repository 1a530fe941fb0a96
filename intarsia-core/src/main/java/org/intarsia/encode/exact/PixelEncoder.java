package org.intarsia.encode.exact;

import org.intarsia.coder.fast.search.LinearEncoder;
import org.intarsia.coder.fast.search.RepeatEncoder;
import org.intarsia.coder.photo.PhotoModel;
import org.intarsia.coder.photo.search.PhotoEncoder;
import org.intarsia.coder.ranks.BitMeter;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.coder.screen.ScreenModel;
import org.intarsia.coder.screen.search.ScreenEncoder;
import org.intarsia.coder.wide.search.WideEncoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;

/**
 * Chooses among the coders that take any tile pixel by pixel. The screen coder loses little on a photograph and the
 * photograph coder much on a drawing, but on a photograph the screen coder is many times slower.
 */
final class PixelEncoder {
    /** Above the {@link ScreenDetector} of the training photographs, in colour and in grey. */
    private static final double DRAWN_COLOUR = 0.16;

    private static final double DRAWN_GREY = 0.28;

    /** Cameras make no alpha, so less is asked of a tile whose alpha varies. */
    private static final double DRAWN_WITH_ALPHA = 0.07;

    private static final int LAST_REPEAT_EFFORT = 2;
    private static final int LAST_LINEAR_EFFORT = 3;
    private static final int TRIAL_EFFORT = 7;
    private static final int TRIAL_PIXELS = 1 << 16;

    /** A trial is made within this factor of the threshold. */
    private static final double DOUBT = 2;

    private PixelEncoder() {}

    static Payload encode(Planes tile, Settings settings) {
        return Ranker.rank(tile, settings)
                .map(ranked -> encode(tile, ranked, settings))
                .orElseGet(() -> new Payload(WideEncoder.encode(tile, settings)));
    }

    private static Payload encode(Planes tile, RankedTile ranked, Settings settings) {
        int effort = settings.effort();
        // Merged levels make any picture recur, and unused ones make its small steps look sharp.
        RankedTile exact = settings.has(Settings.Option.MAX_ERROR)
                ? Ranker.rank(tile, Settings.DEFAULT).orElse(ranked)
                : ranked;
        Layout layout = tile.layout();
        boolean large = layout.pixels() >= QuickEncoder.SMALL_PIXELS;
        if (isDrawn(exact.ranks(), ranked.ranks(), effort)) {
            return effort <= LAST_REPEAT_EFFORT && RepeatEncoder.takes(layout) && large
                    ? encodeRepeats(ranked, effort)
                    : new Payload(CoderId.SCREEN, ScreenEncoder.encode(ranked, effort));
        }
        return effort <= LAST_LINEAR_EFFORT && layout.bits() <= Character.SIZE && large
                ? LinearEncoder.encode(ranked, effort)
                : new Payload(CoderId.PREDICTIVE, PhotoEncoder.encode(ranked, effort));
    }

    /** A drawing that takes over a bit for each pixel may be shaded enough for filters to win. */
    private static Payload encodeRepeats(RankedTile ranked, int effort) {
        Samples kept = Samples.of(ranked.samples());
        Payload repeats = RepeatEncoder.encode(kept, true);
        return repeats.bytes().length > kept.layout().pixels() / Byte.SIZE
                ? repeats.orShorter(LinearEncoder.encode(ranked, effort))
                : repeats;
    }

    private static boolean isDrawn(Ranks exact, Ranks ranks, int effort) {
        double threshold = ranks.channels() == 4 ? DRAWN_WITH_ALPHA : ranks.channels() == 1 ? DRAWN_GREY : DRAWN_COLOUR;
        double evidence = ScreenDetector.of(exact) / threshold;
        if (effort < TRIAL_EFFORT || evidence < 1 / DOUBT || evidence > DOUBT) {
            return evidence > 1;
        }
        int rows = Math.min(ranks.height(), 1 + TRIAL_PIXELS / ranks.width());
        int top = (ranks.height() - rows) / 2;
        Ranks band = ranks.rows(top, top + rows);
        ArithmeticEncoder asDrawing = new ArithmeticEncoder();
        ArithmeticEncoder asPhotograph = new ArithmeticEncoder();
        ScreenModel.code(asDrawing, band, effort, BitMeter.NONE);
        PhotoModel.code(asPhotograph, band, effort, BitMeter.NONE);
        return asDrawing.size() <= asPhotograph.size();
    }
}
