package org.intarsia.coder.edges.search;

import org.intarsia.coder.edges.EdgeHeader;
import org.intarsia.coder.labels.LabelValues;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.picture.Samples;
import org.intarsia.region.LabelRuns;
import org.intarsia.region.RunTable;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;

/** Writes any tile as the edges between its runs. Every sample is kept, so any error bound holds. */
public final class EdgeEncoder {
    /** For each effort from 1, how sure a decision may be and still go to a network. */
    private static final int[] MASK_DOUBTS = {0, 0, 0, 2, 3, 4, 6, 9, 9};

    /** Stacks gain more from the networks. */
    private static final int[] STACK_DOUBTS = {0, 0, 0, 2, 4, 5, 7, 9, 9};

    private EdgeEncoder() {}

    public static Payload encode(Samples tile, Settings settings) {
        LabelRuns labels = new LabelRuns(tile);
        int frames = tile.layout().height() % settings.frames() == 0 ? settings.frames() : 1;
        int doubt = (frames > 1 ? STACK_DOUBTS : MASK_DOUBTS)[settings.effort() - 1];
        RepeatFinder repeats = new RepeatFinder(labels.runs(), frames);
        EdgeHeader header = repeats.header(doubt);
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        header.code(encoder, tile.layout());
        RunTable kept = header.isWhole() ? labels.runs() : repeats.shrink(header);
        header.codeRows(encoder, kept);
        LabelValues.code(encoder, tile.layout(), kept, labels.values());
        return new Payload(CoderId.EDGES, encoder.finish());
    }
}
