package org.intarsia.bench.fit.masks;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.coder.edges.decision.Decider;
import org.intarsia.coder.edges.decision.FeatureRows;

/** Stands in for a decider, and keeps the rows that it is shown with the answers that it is told. */
final class Answers implements Decider {
    private static final int BLOCK_BITS = 16;

    /** Each example is its rows and then its answer. */
    private final List<char[]> blocks = new ArrayList<>();

    private final FeatureRows shown = new FeatureRows(new int[Character.MAX_VALUE], 1);
    private int count;

    @Override
    public FeatureRows features() {
        return shown;
    }

    @Override
    public boolean code(boolean answer) {
        int features = shown.fittedCount();
        if (count >> BLOCK_BITS == blocks.size()) {
            blocks.add(new char[(features + 1) << BLOCK_BITS]);
        }
        char[] block = blocks.get(count >> BLOCK_BITS);
        int start = start(count++);
        for (int feature = 0; feature < features; feature++) {
            block[start + feature] = (char) shown.row(feature);
        }
        block[start + features] = (char) (answer ? 1 : 0);
        return answer;
    }

    int count() {
        return count;
    }

    int featureCount() {
        return shown.fittedCount();
    }

    int summedCount() {
        return shown.summedCount();
    }

    int rowCount() {
        return shown.rowCount();
    }

    int summedRowCount() {
        return shown.summedRowCount();
    }

    /** Fills in an example's rows, and returns its answer. */
    int read(int example, int[] rows) {
        char[] block = blocks.get(example >> BLOCK_BITS);
        int start = start(example);
        int features = featureCount();
        for (int feature = 0; feature < features; feature++) {
            rows[feature] = block[start + feature];
        }
        return block[start + features];
    }

    private int start(int example) {
        return (example & ((1 << BLOCK_BITS) - 1)) * (featureCount() + 1);
    }
}
