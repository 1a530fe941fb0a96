package org.intarsia.coder.labels;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Arrays;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.region.RunTable;

/** Codes the values of all the labels of a map whose runs are known. */
public final class LabelValues {
    private LabelValues() {}

    /**
     * Returns the samples of each label in turn; a decoder passes none. Labels must be numbered as they first appear.
     * A label's neighbour is the run to the left of its first.
     */
    public static int[] code(BitCoder coder, Layout layout, RunTable runs, int[] wanted) {
        int channels = layout.channels();
        LabelTable table = new LabelTable(channels);
        NewValues values = new NewValues(coder, LabelSyntax.Predictors.fitted().values(), layout, table);
        for (int run = 0; run < runs.count(); run++) {
            require(runs.label(run) <= table.count(), "its labels are not numbered as they first appear");
            if (runs.label(run) == table.count()) {
                Interruption.check();
                int first = table.count() * channels;
                int[] value =
                        coder.isDecoding() ? new int[channels] : Arrays.copyOfRange(wanted, first, first + channels);
                values.code(value, runs.start(run) == 0 ? -1 : runs.label(run - 1));
            }
        }
        int[] samples = new int[table.count() * channels];
        Arrays.setAll(samples, at -> table.sample(at / channels, at % channels));
        return samples;
    }
}
