package org.intarsia.encode.lossy;

import java.util.stream.Stream;
import org.intarsia.coder.block.search.BlockEncoder;
import org.intarsia.coder.block.search.BoundaryMethod;
import org.intarsia.coder.partition.search.TileSignal;
import org.intarsia.coder.relief.search.ReliefEncoder;
import org.intarsia.coder.smooth.SurfaceLayer;
import org.intarsia.coder.smooth.search.SmoothEncoder;
import org.intarsia.contour.ContourCode;
import org.intarsia.segment.Segmenters;
import org.intarsia.segment.smoothing.Smoothing;
import org.intarsia.tile.CandidateHistory;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the cheapest of texture alone, regions alone, and texture over regions, so a contour is used only where it pays.
 * A photograph goes straight to texture, and a forecast spares the candidates that cannot win.
 */
public final class HybridEncoder implements LossyEncoder {
    /** Under texture, a contour has to earn more than it would under surfaces alone. */
    private static final double CONTOUR_MARKUP = 3;

    /** Texture alone costs at least this share of its forecast. */
    private static final double BEST_CASE = 0.16;

    /** On synthetic depth maps it costs 0.75 of its forecast or more, so a hurried search of one channel assumes this. */
    private static final double BEST_GREY_CASE = 0.6;

    /** Texture is laid over a relief if it is forecast to save this share of the cost. */
    private static final double WORTH_TEXTURE = 0.015;

    /** Above this share the relief has run out of what it can do, and a coarser one is the better base. */
    private static final double EXHAUSTED = 0.04;

    /** In a hurry, texture over a depth map's regions is not tried again near a price at which it lost, however narrowly. */
    private static final double HURRIED_HANDICAP = 1.15;

    static final int LEAST_EFFORT = 3;

    /** From this effort on, regions are tried on photographs too, where they win at the lowest rates. */
    private static final int THOROUGH_EFFORT = 8;

    private final LossyTile tile;
    private final boolean textureRequired;
    private final boolean regionsAsked;
    private final boolean regionsRequired;
    private final boolean regionsOffered;
    private final boolean hurried;
    private final CandidateHistory reliefRecord = new CandidateHistory();
    private final CandidateHistory plainRecord = new CandidateHistory();
    private final CandidateHistory coveredRecord = new CandidateHistory();
    private @Nullable SmoothEncoder smooth;
    private @Nullable ReliefEncoder relief;
    private @Nullable TransformCost forecast;

    /** With {@code textureRequired}, regions alone are not a candidate. */
    public HybridEncoder(LossyTile tile, boolean textureRequired) {
        Settings settings = tile.settings();
        boolean oneRegion = settings.integer(Option.REGIONS).orElse(0) == 1;
        boolean asked = Stream.of(
                        Option.REGIONS,
                        Segmenters.Kind.OPTION,
                        Option.MAJORITY,
                        Smoothing.OPTION,
                        ContourCode.OPTION,
                        BoundaryMethod.OPTION)
                .anyMatch(settings::has);
        this.tile = tile;
        this.textureRequired = textureRequired;
        this.hurried = settings.effort() < LossyEncoders.PATIENT_EFFORT;
        this.regionsAsked = tile.guide().complete() || (asked && !oneRegion);
        this.regionsRequired = !tile.guide().complete() && (regionsAsked || TileSignal.isDepth(tile));
        this.regionsOffered = regionsAsked || regionsRequired || (!oneRegion && mayGainFromRegions(tile));
    }

    private static boolean mayGainFromRegions(LossyTile tile) {
        int effort = tile.settings().effort();
        return effort >= THOROUGH_EFFORT || (effort >= LEAST_EFFORT && SmoothDetector.isPiecewiseSmooth(tile.planes()));
    }

    @Override
    public CodedTile encode(double lambda) {
        if (!regionsOffered) {
            return BlockEncoder.plain(tile, lambda);
        }
        BestCoding cheapest = new BestCoding(tile, lambda);
        boolean reliefRuns = !textureRequired && tile.importance() == null && !reliefRecord.hasLostNear(lambda);
        double withRelief = reliefRuns ? enterRelief(cheapest, lambda) : Double.POSITIVE_INFINITY;
        double bestCase = hurried && tile.planes().channels() == 1 ? BEST_GREY_CASE : BEST_CASE;
        boolean textureMayWin =
                !reliefRuns || withRelief > bestCase * forecast().at(lambda);
        boolean coveredMayWin = textureMayWin && !(reliefRuns && coveredRecord.hasLostNear(lambda));
        if (textureRequired || regionsAsked || (regionsRequired && coveredMayWin)) {
            smooth = smooth != null ? smooth : new SmoothEncoder(tile);
            double covered =
                    cheapest.enter(BlockEncoder.over(smooth.layer(CONTOUR_MARKUP * lambda, lambda), tile, lambda));
            if (reliefRuns && hurried) {
                coveredRecord.note(lambda, HURRIED_HANDICAP * covered / withRelief);
            }
        }
        if (!regionsRequired && textureMayWin && !(reliefRuns && plainRecord.hasLostNear(lambda))) {
            double plain = cheapest.enter(BlockEncoder.plain(tile, lambda));
            if (reliefRuns) {
                reliefRecord.note(lambda, withRelief / plain);
                plainRecord.note(lambda, plain / withRelief);
            }
        }
        return cheapest.winner();
    }

    /** Enters the relief, with texture over it if that promises enough, and returns the least cost. */
    private double enterRelief(BestCoding cheapest, double lambda) {
        ReliefEncoder encoder = relief();
        SurfaceLayer layer = encoder.layer(lambda);
        double cost = cheapest.enter(new CodedTile(CoderId.RELIEF, layer.bytes(), layer.surfaces()));
        if (encoder.source().keepsJumps() || tile.guide().complete()) {
            return cost;
        }
        double promise = TransformCost.ofResidual(encoder.source().signal(), layer.surfaces())
                        .gainAt(lambda)
                / cost;
        if (promise < WORTH_TEXTURE) {
            return cost;
        }
        SurfaceLayer base = promise < EXHAUSTED ? layer : encoder.layer(CONTOUR_MARKUP * lambda);
        return Math.min(cost, cheapest.enter(BlockEncoder.overRelief(base, tile, lambda)));
    }

    private ReliefEncoder relief() {
        relief = relief != null ? relief : new ReliefEncoder(tile);
        return relief;
    }

    private TransformCost forecast() {
        forecast =
                forecast != null ? forecast : TransformCost.of(relief().source().signal());
        return forecast;
    }
}
