package org.intarsia.encode.lossy;

import org.intarsia.coder.basis.search.BasisEncoder;
import org.intarsia.coder.block.search.ReducedEncoder;
import org.intarsia.coder.block.search.TunedEncoder;
import org.intarsia.coder.dirichlet.search.DirichletEncoder;
import org.intarsia.coder.labels.search.LabelDetector;
import org.intarsia.coder.smooth.search.SmoothEncoder;
import org.intarsia.contour.ContourCode;
import org.intarsia.picture.Area;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.CodingMethod;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.SurfaceKind;
import org.intarsia.tile.Tuning;

/** The register of lossy encoders: which one serves each method. */
public final class LossyEncoders {
    static final int PATIENT_EFFORT = 7;

    private LossyEncoders() {}

    /** Whether the user has left every method to the encoder. */
    public static boolean isFreeToChoose(Settings settings) {
        return CodingMethod.of(settings) == CodingMethod.AUTO && asksForNoRegions(settings);
    }

    /** Only the block coder can, and it then makes no regions of its own. */
    public static boolean canTuneForLooks(Settings settings) {
        CodingMethod method = CodingMethod.of(settings);
        return (method == CodingMethod.AUTO || method == CodingMethod.BLOCK) && asksForNoRegions(settings);
    }

    private static boolean asksForNoRegions(Settings settings) {
        return settings.get(ContourCode.OPTION).orElse(ContourCode.AUTO) == ContourCode.AUTO
                && !settings.without(Settings.Option.NO_DATA, CodingMethod.OPTION, ContourCode.OPTION, Tuning.OPTION)
                        .hasOptions();
    }

    /** Whether a part of a picture looks like a mask or a depth map, at an effort that tries regions but is not thorough. */
    public static boolean hurriesRegions(Samples picture, Area part, Settings settings) {
        if (!isFreeToChoose(settings)
                || settings.effort() < HybridEncoder.LEAST_EFFORT
                || settings.effort() >= PATIENT_EFFORT) {
            return false;
        }
        Planes planes = picture.read(part);
        return SmoothDetector.isPiecewiseSmooth(planes)
                && (planes.channels() == 1 || LabelDetector.of(planes).looksLikeLabels());
    }

    public static LossyEncoder of(LossyTile tile) {
        boolean mayShrink = isFreeToChoose(tile.settings()) && tile.guide().regions() == null;
        if (Tuning.of(tile.settings()) == Tuning.LOOK) {
            return new TunedEncoder(tile, mayShrink);
        }
        return mayShrink ? new ReducedEncoder(tile, fullSizeEncoder(tile)) : fullSizeEncoder(tile);
    }

    private static LossyEncoder fullSizeEncoder(LossyTile tile) {
        return switch (CodingMethod.of(tile.settings())) {
            case AUTO -> new HybridEncoder(tile, false);
            case BLOCK -> new HybridEncoder(tile, true);
            case SMOOTH ->
                SurfaceKind.of(tile.settings()) == SurfaceKind.DIRICHLET
                        ? new DirichletEncoder(tile)
                        : new SmoothEncoder(tile);
            case BASIS -> new BasisEncoder(CoderId.BASIS, tile);
            case PURSUIT -> new BasisEncoder(CoderId.PURSUIT, tile);
            case RBF -> throw new IllegalArgumentException("method rbf is exact");
        };
    }
}
