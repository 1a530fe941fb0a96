package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.AnsTables.SYMBOLS;

import org.intarsia.coder.fast.FastMode;
import org.intarsia.coder.fast.SharedTables;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.tile.Payload;

/** Gathers numbers under many contexts, and writes them under a few {@link SharedTables}. */
final class SharedWriter {
    private final AnsWriter writer;

    /** The place of each symbol among the counts, which go by context and symbol. */
    private final int[] tokens;

    private final int[] counts;
    private int size;

    SharedWriter(FastMode mode, int contexts, int mostNumbers) {
        writer = new AnsWriter(mode, SharedTables.MOST, mostNumbers);
        tokens = new int[mostNumbers];
        counts = new int[contexts * SYMBOLS];
    }

    BitCoder header() {
        return writer.header;
    }

    /** Writes so many numbers, of which none is the escape, and leaves their symbols in their places. */
    void write(int[] contexts, int[] numbers, int count) {
        writer.writePlainDigits(numbers, count);
        int first = size;
        for (int i = 0; i < count; i++) {
            int token = contexts[i] * SYMBOLS + numbers[i];
            tokens[first + i] = token;
            counts[token]++;
        }
        size += count;
    }

    Payload finish() {
        SharedTables shared = new SharedTables(writer.header);
        int[] tableOf = ContextClusterer.cluster(counts);
        shared.codeMap(tableOf);
        int[] sharedTokens = share(tableOf);
        ByteSink escaped = new ByteSink();
        for (int i = 0; i < size; i++) {
            int token = sharedTokens[tokens[i]];
            if (token < 0) {
                escaped.writeByte(tokens[i] % SYMBOLS);
                token = ~token;
            }
            writer.writeToken(token);
        }
        byte[] code = writer.code(SharedTables.PRECISION);
        for (byte symbol : escaped.toArray()) {
            shared.codeEscaped(symbol);
        }
        return writer.finish(code);
    }

    /** For each token that occurs, its place by table and symbol, or the complement of its table's escape. */
    private int[] share(int[] tableOf) {
        int[] sums = new int[SharedTables.MOST * SYMBOLS];
        int[] totals = new int[SharedTables.MOST];
        int[] shared = new int[counts.length];
        for (int token = 0; token < counts.length; token++) {
            if (counts[token] > 0) {
                shared[token] = tableOf[token / SYMBOLS] * SYMBOLS + token % SYMBOLS;
                sums[shared[token]] += counts[token];
                totals[tableOf[token / SYMBOLS]] += counts[token];
            }
        }
        for (int token = 0; token < counts.length; token++) {
            if (counts[token] > 0) {
                // A symbol that is worth under half a state would take a whole one from the others.
                int table = tableOf[token / SYMBOLS];
                boolean rare = sums[shared[token]] <= Math.max(1, totals[table] >> (SharedTables.PRECISION + 1));
                shared[token] = rare ? ~(table * SYMBOLS + SharedTables.ESCAPE) : shared[token];
            }
        }
        return shared;
    }
}
