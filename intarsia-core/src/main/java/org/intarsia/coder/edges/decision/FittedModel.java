package org.intarsia.coder.edges.decision;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.intarsia.model.FittedTables;

/**
 * What a {@link Question} starts from: log odds for each row of its first features, and a network over all of them.
 *
 * <p>The stored form is the number of the first features' rows in two bytes, a signed byte for each, and then the
 * network's rows in signed bytes. All count sixteenths.
 */
public final class FittedModel {
    /** What 1 is in a stored weight. */
    public static final int STORED_UNIT = 16;

    private static final Map<Question, FittedModel> OF_MASKS = new EnumMap<>(Question.class);
    private static final Map<Question, FittedModel> OF_STACKS = new EnumMap<>(Question.class);

    private final int[] logOdds;
    private final LaneNetwork network;

    public FittedModel(byte[] stored, int units) {
        ByteBuffer source = ByteBuffer.wrap(stored);
        logOdds = new int[source.getChar()];
        for (int row = 0; row < logOdds.length; row++) {
            logOdds[row] = source.get() * (LaneNetwork.UNIT / STORED_UNIT);
        }
        short[] weights = new short[source.remaining()];
        for (int at = 0, first = source.position(); at < weights.length; at++) {
            weights[at] = (short) (stored[first + at] * (LaneNetwork.UNIT / STORED_UNIT));
        }
        network = new LaneNetwork(units, weights);
    }

    /** Where the table lies, as {@link FittedTables} takes it. */
    public static String path(Question question, boolean stack) {
        return "coder/edges/" + (stack ? "stack-" : "mask-") + question.name().toLowerCase(Locale.ROOT) + ".weights";
    }

    public static synchronized FittedModel of(Question question, boolean stack) {
        Map<Question, FittedModel> loaded = stack ? OF_STACKS : OF_MASKS;
        FittedModel model = loaded.get(question);
        if (model == null) {
            model = new FittedModel(FittedTables.read(path(question, stack)), question.units(stack));
            loaded.put(question, model);
        }
        return model;
    }

    int[] copyOfLogOdds() {
        return Arrays.copyOf(logOdds, logOdds.length);
    }

    LaneNetwork copyOfNetwork() {
        return network.copy();
    }
}
