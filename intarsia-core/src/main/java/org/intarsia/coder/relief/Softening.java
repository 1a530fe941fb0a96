package org.intarsia.coder.relief;

import org.intarsia.coder.smooth.Surfaces;
import org.intarsia.entropy.BitCoder;
import org.intarsia.region.Regions;

/** The last stage of a relief, which blends the surfaces across their edges. */
public record Softening(HardEdges hard, Blends blends, Shifts shifts) {
    static Softening read(BitCoder coder, Regions regions, Surfaces surfaces) {
        Blends blends = Blends.none();
        blends.code(coder);
        Edges edges = blends.isNone() ? Edges.none() : Edges.of(regions);
        HardEdges hard = new HardEdges(edges, surfaces.channels(), surfaces.step());
        Shifts none = Shifts.none(edges);
        return new Softening(hard, blends, blends.isNone() ? none : none.code(coder, hard, Shifts.Model.fresh()));
    }

    public void write(BitCoder coder) {
        blends.code(coder);
        if (!blends.isNone()) {
            shifts.code(coder, hard, Shifts.Model.fresh());
        }
    }

    public float[][] apply() {
        return hard.soften(blends, shifts);
    }
}
