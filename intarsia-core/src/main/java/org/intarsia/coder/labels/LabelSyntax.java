package org.intarsia.coder.labels;

import static org.intarsia.entropy.BadDataException.require;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import org.intarsia.contour.crack.RegionRuns;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.AdaptivePredictor;
import org.intarsia.model.DecisionPredictor;
import org.intarsia.model.Features;
import org.intarsia.model.FittedNetwork;
import org.intarsia.model.Scale;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** Codes one label for each region in turn: a new value, one of the recent labels, or an older one by its number. */
public final class LabelSyntax {
    private static final int IS_NEW = 0;
    private static final int IS_CANDIDATE = 0;
    private static final int SLOT_BITS = 10;
    private static final int OLD_MEMORY = 255;
    private static final int SHARE_UNIT = 16;

    private static final Scale COUNT = Scale.from(1, 2, 3, 5, 9, 17);
    private static final Scale LOG_AREA = Scale.between(1, 16);
    private static final Scale SHARE = Scale.from(1, 2, 4, 6, 9, 12, 15);

    /** What predicts whether a label is new, which recent one it is, and a new one's bits. Each codes one tile. */
    public record Predictors(DecisionPredictor novelty, DecisionPredictor candidates, DecisionPredictor values) {
        public static Predictors fitted() {
            return new Predictors(
                    new AdaptivePredictor(Fitted.NOVELTY, SLOT_BITS),
                    new AdaptivePredictor(Fitted.CANDIDATES, SLOT_BITS),
                    new AdaptivePredictor(Fitted.VALUES, SLOT_BITS));
        }
    }

    /** Loaded on first use. */
    private static final class Fitted {
        static final FittedNetwork NOVELTY = FittedNetwork.load("exact/labels/novelty.net");
        static final FittedNetwork CANDIDATES = FittedNetwork.load("exact/labels/candidates.net");
        static final FittedNetwork VALUES = FittedNetwork.load("exact/labels/values.net");
    }

    private final BitCoder coder;
    private final Predictors predictors;
    private final RegionAdjacency graph;
    private final int[] labels;
    private final LabelTable table;
    private final LabelHistory history;
    private final NeighbourLabels neighbours;
    private final LabelCandidates candidates;
    private final NewValues newValues;
    private final AdaptiveBits oldLabels = new AdaptiveBits(1, OLD_MEMORY);
    private final Features features = new Features();
    private final int[] value;
    private int sinceNew;

    public LabelSyntax(BitCoder coder, Predictors predictors, RegionRuns runs, Layout layout) {
        this.coder = coder;
        this.predictors = predictors;
        this.graph = new RegionAdjacency(runs);
        this.labels = new int[graph.count()];
        this.table = new LabelTable(layout.channels());
        this.history = new LabelHistory(graph);
        this.neighbours = new NeighbourLabels(graph, labels);
        this.candidates = new LabelCandidates(graph, history, neighbours, table);
        this.newValues = new NewValues(coder, predictors.values(), layout, table);
        this.value = new int[layout.channels()];
    }

    /** Writes the labels that the regions have in this tile. */
    public void write(Planes tile) {
        Map<IntBuffer, Integer> numbers = new HashMap<>();
        for (int region = 0; region < labels.length; region++) {
            for (int channel = 0; channel < value.length; channel++) {
                value[channel] = tile.plane(channel)[graph.firstPixel(region)];
            }
            Integer earlier = numbers.putIfAbsent(IntBuffer.wrap(value.clone()), table.count());
            code(region, earlier == null ? table.count() : earlier);
        }
    }

    void read() {
        for (int region = 0; region < labels.length; region++) {
            code(region, 0);
        }
    }

    /** One channel's sample for each region. */
    int[] samples(int channel) {
        int[] samples = new int[labels.length];
        for (int region = 0; region < labels.length; region++) {
            samples[region] = table.sample(labels[region], channel);
        }
        return samples;
    }

    int area(int region) {
        return graph.area(region);
    }

    private void code(int region, int wanted) {
        Interruption.check();
        neighbours.moveTo(region, table.count());
        candidates.gather(region);
        int label;
        if (codeIsNew(region, wanted == table.count())) {
            label = newValues.code(value, neighbours.count() > 0 ? neighbours.label(0) : -1);
            sinceNew = 0;
        } else {
            label = codeUsed(wanted);
            sinceNew++;
        }
        labels[region] = label;
        history.use(label, region);
        for (int i = 0; i < neighbours.count(); i++) {
            history.touch(label, neighbours.label(i));
        }
    }

    private boolean codeIsNew(int region, boolean isNew) {
        if (candidates.remaining() == 0 && table.count() <= LabelHistory.RECENT) {
            return true;
        }
        int area = Scale.octave(graph.area(region));
        features.clear();
        features.with(LOG_AREA, area).fitted();
        features.with(COUNT, candidates.remaining())
                .with(COUNT, neighbours.count())
                .fitted();
        features.with(SHARE, SHARE_UNIT * table.count() / region)
                .with(COUNT, region / 4)
                .fitted();
        features.with(COUNT, sinceNew).both();
        features.with(COUNT, candidates.leastGap() / 2).with(COUNT, area / 2).both();
        predictors.novelty().see(features);
        return predictors.novelty().code(coder, IS_NEW, isNew);
    }

    private int codeUsed(int wanted) {
        if (table.count() > LabelHistory.RECENT && oldLabels.code(coder, 0, candidates.contain(wanted) ? 0 : 1) == 1) {
            return coder.codeUniform(wanted, table.count());
        }
        require(candidates.remaining() > 0, "a region has no label left to take");
        while (true) {
            int label = candidates.next(features);
            if (candidates.remaining() == 0) {
                return label;
            }
            predictors.candidates().see(features);
            if (predictors.candidates().code(coder, IS_CANDIDATE, label == wanted)) {
                return label;
            }
        }
    }
}
