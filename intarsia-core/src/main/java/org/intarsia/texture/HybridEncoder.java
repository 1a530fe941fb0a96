package org.intarsia.texture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.smooth.SmoothEncoder;
import org.intarsia.smooth.SurfaceLayer;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.jspecify.annotations.Nullable;

/** Keeps the cheapest of texture alone, regions alone, and texture over regions, so a contour is used only where it pays. */
public final class HybridEncoder implements LossyEncoder {
    /** Under texture, a contour has to earn more than it would under surfaces alone. */
    private static final double CONTOUR_MARKUP = 3;

    private final LossyTile tile;
    private final boolean textureRequired;
    private final boolean regionsRequired;
    private final boolean regionsOffered;
    private @Nullable SmoothEncoder smooth;

    /** With {@code textureRequired}, regions alone are not a candidate. */
    public HybridEncoder(LossyTile tile, boolean textureRequired) {
        Settings settings = tile.settings();
        boolean keepsJumps = settings.has(Option.NO_DATA) && tile.planes().channels() == 1;
        boolean oneRegion = settings.integer(Option.REGIONS).orElse(0) == 1;
        boolean asked = Stream.of(Option.REGIONS, Option.SEGMENTER, Option.MAJORITY, Option.CONTOUR, Option.BOUNDARY)
                .anyMatch(settings::has);
        this.tile = tile;
        this.textureRequired = textureRequired;
        this.regionsRequired = !tile.guide().complete() && (keepsJumps || (asked && !oneRegion));
        this.regionsOffered = regionsRequired || (!oneRegion && (tile.guide().complete() || mayGainFromRegions(tile)));
    }

    private static boolean mayGainFromRegions(LossyTile tile) {
        Planes planes = tile.planes();
        boolean drawn =
                new TextureAnalysis(planes, Terrain.given(planes.layout(), tile.guide())).style() == Style.DRAWN;
        return tile.settings().effort() >= 3
                && (drawn || (planes.channels() == 1 && planes.layout().bits() > 8));
    }

    @Override
    public CodedTile encode(double lambda) {
        List<CodedTile> candidates = new ArrayList<>();
        if (!regionsRequired) {
            candidates.add(BlockEncoder.plain(tile, lambda));
        }
        if (regionsOffered) {
            if (smooth == null) {
                smooth = new SmoothEncoder(tile);
            }
            SurfaceLayer base = smooth.layer(CONTOUR_MARKUP * lambda, lambda);
            candidates.add(BlockEncoder.over(base, tile, lambda));
            if (!textureRequired) {
                candidates.add(new CodedTile(CoderId.SMOOTH, base.bytes(), base.surfaces()));
                candidates.add(smooth.encode(lambda));
            }
        }
        return candidates.stream()
                .min(Comparator.comparingDouble(coded -> cost(coded, lambda)))
                .orElseThrow();
    }

    private double cost(CodedTile coded, double lambda) {
        boolean[] holes = tile.guide().holes();
        Regions regions = tile.guide().regions();
        double[] importance = tile.importance();
        double cost = lambda * Byte.SIZE * coded.payload().length;
        for (int c = 0; c < tile.planes().channels(); c++) {
            int[] original = tile.planes().plane(c);
            int[] decoded = coded.decoded().plane(c);
            for (int i = 0; i < original.length; i++) {
                double error = holes != null && holes[i] ? 0 : original[i] - decoded[i];
                cost += error * error * (importance == null || regions == null ? 1 : importance[regions.ids()[i]]);
            }
        }
        return cost;
    }
}
