package org.intarsia.format;

import org.intarsia.entropy.BadDataException;
import org.intarsia.exact.StoredDecoder;
import org.intarsia.exact.depth.DepthDecoder;
import org.intarsia.exact.labels.LabelDecoder;
import org.intarsia.exact.predict.PhotoDecoder;
import org.intarsia.exact.quick.PredictionDecoder;
import org.intarsia.exact.quick.RunDecoder;
import org.intarsia.exact.screen.ScreenDecoder;
import org.intarsia.exact.wide.WideDecoder;
import org.intarsia.interior.InteriorDecoder;
import org.intarsia.interior.dirichlet.DirichletDecoder;
import org.intarsia.rbf.RbfDecoder;
import org.intarsia.smooth.SmoothDecoder;
import org.intarsia.smooth.relief.ReliefDecoder;
import org.intarsia.texture.BlockDecoder;
import org.intarsia.texture.ReducedDecoder;
import org.intarsia.texture.TexturedReliefDecoder;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.TileDecoder;

/** The register of decoders: which one reads the sections of each tag. */
public final class Decoders {
    private Decoders() {}

    static CoderId byTag(int tag) {
        for (CoderId id : CoderId.values()) {
            if (id.tag() == tag) {
                return id;
            }
        }
        throw new BadDataException("it uses coder " + tag + ", which needs a newer version of Intarsia");
    }

    public static TileDecoder of(CoderId id) {
        return switch (id) {
            case STORED -> new StoredDecoder();
            case SMOOTH -> new SmoothDecoder();
            case LABELS -> new LabelDecoder();
            case RUNS -> new RunDecoder();
            case PREDICTIVE -> new PhotoDecoder();
            case DEPTH -> new DepthDecoder();
            case SCREEN -> new ScreenDecoder();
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
}
