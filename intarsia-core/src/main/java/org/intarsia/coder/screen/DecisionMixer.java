package org.intarsia.coder.screen;

import java.util.Arrays;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/**
 * Codes a binary decision from many pieces of evidence by logistic mixing. The weights are the sum of a shared set and
 * of sets that the caller selects, so that a set seldom used starts from what the others have learned.
 */
final class DecisionMixer {
    private static final int HISTORIES = 256;
    private static final int EMPTY_HISTORY = 1;
    private static final int MEMORY = 255;
    private static final int CHECK = 0xFF000000;
    private static final int PROBABILITY = 0xFFFF;
    private static final int HISTORY_SHIFT = 16;
    private static final int UNSEEN = (EMPTY_HISTORY << HISTORY_SHIFT) | BitCoder.HALF;
    private static final float FINAL_RATE = 0.0008f;
    private static final float EARLY_RATE = 0.002f;
    private static final float EARLY_DECISIONS = 5000;
    private static final float SHARED_RATE = 0.5f;
    private static final float STARTING_SUM = 1.5f;
    private static final float BIAS = 0.5f;
    private static final int NEGLIGIBLE_ERROR = 32;
    private static final int SELECTED_SETS = 3;

    /** How far a probability moves towards a decision, by the length of its history: a half, a third, and so on. */
    private static final int[] SHARES = {512, 341, 256, 205, 171, 146, 128, 40};

    private static final int SHARE_BITS = 10;

    private final int contextsPerCounter;
    private final AdaptiveBits counters;
    private final AdaptiveBits histories;

    /** From the top: a check of the hash, up to seven past decisions behind a leading one, and a probability. */
    private final int[] table;

    private final int[] counterContexts;
    private final int[] slots;
    private final int[] checks;
    private final int[] entries;
    private final float[] inputs;
    private final float[] shared;
    private final float[][] sets;
    private int countersUsed;
    private int slotsUsed;
    private int inputsUsed;
    private float decisions;

    /** Every decision must be given the same numbers of log odds, counters and hashed contexts, in the same order. */
    DecisionMixer(int odds, int counterCount, int contextsPerCounter, int hashed, int tableBits, int setCount) {
        this.contextsPerCounter = contextsPerCounter;
        counters = new AdaptiveBits(counterCount * contextsPerCounter, MEMORY);
        histories = new AdaptiveBits(hashed * HISTORIES, 1023);
        table = new int[1 << tableBits];
        counterContexts = new int[counterCount];
        slots = new int[hashed];
        checks = new int[hashed];
        entries = new int[hashed];
        inputs = new float[odds + counterCount + 2 * hashed + 1];
        shared = new float[inputs.length];
        Arrays.fill(shared, STARTING_SUM / inputs.length);
        sets = new float[SELECTED_SETS * setCount][inputs.length];
        for (int context = 0; context < hashed * HISTORIES; context++) {
            int history = Math.max(EMPTY_HISTORY, context % HISTORIES);
            int ones = Integer.bitCount(history) - 1;
            histories.prime(context, (2 * ones + 1) * BitCoder.HALF / (lengthOf(history) + 1), 2);
        }
    }

    void odds(float logOdds) {
        inputs[inputsUsed++] = logOdds;
    }

    void counter(int context) {
        int index = countersUsed * contextsPerCounter + context;
        counterContexts[countersUsed++] = index;
        odds(Logistic.stretch(counters.probability(index)));
    }

    /** Contexts that differ only in a small {@code offset} lie side by side in memory. */
    void hashed(long hash, int offset) {
        slots[slotsUsed] = ((int) hash + offset) & (table.length - 1);
        checks[slotsUsed++] = (int) (hash >>> Integer.SIZE) & CHECK;
        if (slotsUsed == slots.length) {
            lookUp();
        }
    }

    /** All entries are fetched before any is looked at, so that the misses of the cache overlap. */
    private void lookUp() {
        for (int i = 0; i < slots.length; i++) {
            entries[i] = table[slots[i]];
        }
        for (int i = 0; i < slots.length; i++) {
            int entry = (entries[i] & CHECK) == checks[i] && entries[i] != 0 ? entries[i] : checks[i] | UNSEEN;
            entries[i] = entry;
            odds(Logistic.stretch(histories.probability(i * HISTORIES + historyOf(entry))));
            odds(Logistic.stretch(entry & PROBABILITY));
        }
    }

    /** One bit for each of the first hashed contexts given, set if it has occurred before. */
    int familiar(int contexts) {
        int bits = 0;
        for (int i = 0; i < contexts; i++) {
            bits = 2 * bits + (historyOf(entries[i]) == EMPTY_HISTORY ? 0 : 1);
        }
        return bits;
    }

    int code(BitCoder coder, int bit, int firstSet, int secondSet, int thirdSet) {
        odds(BIAS);
        float[] first = sets[SELECTED_SETS * firstSet];
        float[] second = sets[SELECTED_SETS * secondSet + 1];
        float[] third = sets[SELECTED_SETS * thirdSet + 2];
        float sum = 0;
        for (int i = 0; i < inputs.length; i++) {
            sum += inputs[i] * ((shared[i] + first[i]) + (second[i] + third[i]));
        }
        int probability = Logistic.squash(sum);
        int coded = coder.code(bit, probability);
        int error = coded * BitCoder.ONE - probability;
        if (Math.abs(error) > NEGLIGIBLE_ERROR) {
            decisions++;
            float rate = FINAL_RATE + EARLY_RATE * EARLY_DECISIONS / (EARLY_DECISIONS + decisions);
            float step = error * rate / BitCoder.ONE;
            for (int i = 0; i < inputs.length; i++) {
                float change = step * inputs[i];
                shared[i] += SHARED_RATE * change;
                first[i] += change;
                second[i] += change;
                third[i] += change;
            }
        }
        learn(coded);
        return coded;
    }

    private void learn(int bit) {
        for (int context : counterContexts) {
            counters.update(context, bit);
        }
        for (int i = 0; i < slots.length; i++) {
            int entry = entries[i];
            int history = historyOf(entry);
            histories.update(i * HISTORIES + history, bit);
            boolean full = history >= HISTORIES / 2;
            int probability = entry & PROBABILITY;
            probability += ((bit * PROBABILITY - probability) * SHARES[lengthOf(history)]) >> SHARE_BITS;
            history = ((2 * history + bit) % HISTORIES) | (full ? HISTORIES / 2 : 0);
            table[slots[i]] = (entry & CHECK) | (history << HISTORY_SHIFT) | probability;
        }
        countersUsed = 0;
        slotsUsed = 0;
        inputsUsed = 0;
    }

    private static int historyOf(int entry) {
        return (entry >>> HISTORY_SHIFT) & (HISTORIES - 1);
    }

    private static int lengthOf(int history) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(history);
    }
}
