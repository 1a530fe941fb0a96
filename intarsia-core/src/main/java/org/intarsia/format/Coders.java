package org.intarsia.format;

import org.intarsia.entropy.BadDataException;
import org.intarsia.exact.StoredCoder;
import org.intarsia.exact.depth.DepthDecoder;
import org.intarsia.exact.labels.LabelDecoder;
import org.intarsia.exact.predict.PredictiveCoder;
import org.intarsia.exact.quick.PredictionDecoder;
import org.intarsia.exact.quick.RunDecoder;
import org.intarsia.exact.screen.ScreenCoder;
import org.intarsia.exact.wide.WideDecoder;
import org.intarsia.interior.InteriorDecoder;
import org.intarsia.interior.InteriorEncoder;
import org.intarsia.interior.dirichlet.DirichletDecoder;
import org.intarsia.interior.dirichlet.DirichletEncoder;
import org.intarsia.rbf.RbfDecoder;
import org.intarsia.smooth.SmoothDecoder;
import org.intarsia.smooth.SmoothEncoder;
import org.intarsia.smooth.relief.ReliefDecoder;
import org.intarsia.texture.BlockDecoder;
import org.intarsia.texture.HybridEncoder;
import org.intarsia.texture.ReducedDecoder;
import org.intarsia.texture.ReducedEncoder;
import org.intarsia.texture.TexturedReliefDecoder;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TileDecoder;

/** The one place that knows every coder: which decodes a tag, and which encodes for a method. */
public final class Coders {
    /** The values of {@link Settings.Option#METHOD} that lose information. */
    enum LossyMethod {
        AUTO,
        SMOOTH,
        BLOCK,
        BASIS,
        PURSUIT
    }

    private Coders() {}

    static CoderId byTag(int tag) {
        for (CoderId id : CoderId.values()) {
            if (id.tag() == tag) {
                return id;
            }
        }
        throw new BadDataException("it uses coder " + tag + ", which needs a newer version of Intarsia");
    }

    public static TileDecoder decoder(CoderId id) {
        return switch (id) {
            case STORED -> new StoredCoder();
            case SMOOTH -> new SmoothDecoder();
            case LABELS -> new LabelDecoder();
            case RUNS -> new RunDecoder();
            case PREDICTIVE -> new PredictiveCoder();
            case DEPTH -> new DepthDecoder();
            case SCREEN -> new ScreenCoder();
            case RBF -> new RbfDecoder();
            case BLOCK -> new BlockDecoder();
            case DIRICHLET -> new DirichletDecoder();
            case BASIS, PURSUIT -> new InteriorDecoder(id);
            case QUICK -> new PredictionDecoder();
            case RELIEF -> new ReliefDecoder();
            case WIDE -> new WideDecoder();
            case REDUCED -> new ReducedDecoder();
            case TEXTURED_RELIEF -> new TexturedReliefDecoder();
        };
    }

    /** Whether the user has left every method to the encoder. */
    public static boolean isFreeToChoose(Settings settings) {
        return settings.values().entrySet().stream()
                .allMatch(entry -> entry.getKey() == Settings.Option.NO_DATA
                        || entry.getValue().toString().equals("AUTO"));
    }

    public static LossyEncoder lossyEncoder(LossyTile tile) {
        boolean mayShrink = isFreeToChoose(tile.settings()) && tile.guide().regions() == null;
        return mayShrink ? new ReducedEncoder(tile, fullSizeEncoder(tile)) : fullSizeEncoder(tile);
    }

    private static LossyEncoder fullSizeEncoder(LossyTile tile) {
        LossyMethod method = tile.settings()
                .choice(Settings.Option.METHOD, LossyMethod.class)
                .orElse(LossyMethod.AUTO);
        return switch (method) {
            case AUTO -> new HybridEncoder(tile, false);
            case BLOCK -> new HybridEncoder(tile, true);
            case SMOOTH ->
                DirichletEncoder.isChosen(tile.settings()) ? new DirichletEncoder(tile) : new SmoothEncoder(tile);
            case BASIS -> new InteriorEncoder(CoderId.BASIS, tile);
            case PURSUIT -> new InteriorEncoder(CoderId.PURSUIT, tile);
        };
    }
}
