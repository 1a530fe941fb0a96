package org.intarsia.container;

import org.intarsia.coder.basis.BasisDecoder;
import org.intarsia.coder.block.BlockDecoder;
import org.intarsia.coder.block.ReducedDecoder;
import org.intarsia.coder.block.TexturedReliefDecoder;
import org.intarsia.coder.block.TunedDecoder;
import org.intarsia.coder.depth.DepthDecoder;
import org.intarsia.coder.dirichlet.DirichletDecoder;
import org.intarsia.coder.edges.EdgeDecoder;
import org.intarsia.coder.fast.FastDecoder;
import org.intarsia.coder.fastdepth.FastDepthDecoder;
import org.intarsia.coder.floats.FloatDecoder;
import org.intarsia.coder.labels.LabelDecoder;
import org.intarsia.coder.photo.PhotoDecoder;
import org.intarsia.coder.quick.PredictionDecoder;
import org.intarsia.coder.quick.RunDecoder;
import org.intarsia.coder.rbf.RbfDecoder;
import org.intarsia.coder.relief.ReliefDecoder;
import org.intarsia.coder.screen.ScreenDecoder;
import org.intarsia.coder.smooth.SmoothDecoder;
import org.intarsia.coder.stored.StoredDecoder;
import org.intarsia.coder.wide.WideDecoder;
import org.intarsia.entropy.BadDataException;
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
            case BASIS, PURSUIT -> new BasisDecoder(id);
            case EDGES -> new EdgeDecoder();
            case QUICK -> new PredictionDecoder();
            case RELIEF -> new ReliefDecoder();
            case WIDE -> new WideDecoder();
            case FAST -> new FastDecoder();
            case FAST_DEPTH -> new FastDepthDecoder();
            case REDUCED -> new ReducedDecoder();
            case FLOATS -> new FloatDecoder(tag -> of(byTag(tag)));
            case TUNED -> new TunedDecoder();
            case TEXTURED_RELIEF -> new TexturedReliefDecoder();
        };
    }
}
