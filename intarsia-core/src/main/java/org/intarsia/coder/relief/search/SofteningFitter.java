package org.intarsia.coder.relief.search;

import org.intarsia.coder.relief.Blends;
import org.intarsia.coder.relief.Edges;
import org.intarsia.coder.relief.HardEdges;
import org.intarsia.coder.relief.Shifts;
import org.intarsia.coder.relief.Softening;
import org.intarsia.region.Regions;
import org.intarsia.surface.Signal;

/** Chooses how the edges of one partition are softened.  */
final class SofteningFitter {
    /** A partition with more cracks than one for this many pixels is left hard, which bounds memory. */
    private static final int PIXELS_PER_CRACK = 4;

    private final Signal source;
    private final Edges edges;
    private final BlendFitter blendFitter;
    private final double step;
    private final double lambda;

    SofteningFitter(Signal source, boolean forbidden, Regions regions, double step, double lambda) {
        boolean stayHard = forbidden || regions.cracks() > regions.ids().length / PIXELS_PER_CRACK;
        this.source = source;
        this.edges = stayHard ? Edges.none() : Edges.of(regions);
        this.blendFitter = new BlendFitter(source, edges);
        this.step = step;
        this.lambda = lambda;
    }

    Softening fit(float[][] surfaces) {
        HardEdges hard = new HardEdges(edges, surfaces, step);
        Blends blends = blendFitter.fit(hard, Shifts.none(edges), lambda);
        Shifts shifts = ShiftChooser.choose(source, hard, blends, lambda);
        return new Softening(hard, shifts.fineness() == 0 ? blends : blendFitter.fit(hard, shifts, lambda), shifts);
    }

    /** The source less what softening would add to these surfaces: what better surfaces should aim at. */
    Signal hardened(float[][] surfaces) {
        float[][] soft = fit(surfaces).apply();
        float[][] target = new float[soft.length][soft[0].length];
        for (int c = 0; c < target.length; c++) {
            for (int i = 0; i < target[c].length; i++) {
                target[c][i] = source.channels()[c][i] - (soft[c][i] - surfaces[c][i]);
            }
        }
        return new Signal(source.width(), source.height(), target, source.weights());
    }
}
