package org.intarsia.coder.fast.search;

import static org.intarsia.coder.fast.AnsTables.SYMBOLS;

import java.util.Arrays;
import org.intarsia.coder.fast.SharedTables;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;

/**
 * Lets contexts with like counts share a table. From the commonest context down, each joins the table that codes it
 * best, or starts one; then all choose again, with an eye to what the map costs.
 */
final class ContextClusterer {
    // In bits: a table, and a context whose table differs from that of the one before.
    private static final int TABLE_COST = 80;
    private static final int CHANGE_COST = 6;

    /** Counts are weighed in these parts, and a symbol that a table has not seen gets one of them. */
    private static final int PARTS = 8;

    private final int[] counts;
    private final int[] sums = new int[SharedTables.MOST * SYMBOLS];
    private final int[] totals = new int[SharedTables.MOST];

    /** By symbol and table, in bits. They are renewed when the table's total has grown by a quarter. */
    private final float[][] costs = new float[SYMBOLS][SharedTables.MOST];

    private final int[] pricedTotals = new int[SharedTables.MOST];
    private final float[] prices = new float[SharedTables.MOST];
    private int tables;

    private ContextClusterer(int[] counts) {
        this.counts = counts;
    }

    /** Takes counts by context and symbol, and returns the table of each context. */
    static int[] cluster(int[] counts) {
        int[] sizes = new int[counts.length / SYMBOLS];
        long[] order = new long[sizes.length];
        for (int context = 0; context < sizes.length; context++) {
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                sizes[context] += counts[context * SYMBOLS + symbol];
            }
            order[context] = (long) -sizes[context] << Integer.SIZE | context;
        }
        Arrays.sort(order);
        ContextClusterer clusterer = new ContextClusterer(counts);
        for (int rank = 0; rank < order.length && order[rank] < 0; rank++) {
            clusterer.add((int) order[rank], sizes[(int) order[rank]]);
        }
        return clusterer.chooseAgain(sizes);
    }

    private void add(int context, int size) {
        int table = cheapest(context);
        if (tables == 0 || (tables < SharedTables.MOST && prices[table] > entropy(context, size) + TABLE_COST)) {
            table = tables++;
        }
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            sums[table * SYMBOLS + symbol] += counts[context * SYMBOLS + symbol];
        }
        totals[table] += size;
        if (totals[table] > pricedTotals[table] + pricedTotals[table] / 4) {
            renewCosts(table);
        }
    }

    private int[] chooseAgain(int[] sizes) {
        for (int table = 0; table < tables; table++) {
            renewCosts(table);
        }
        int[] tableOf = new int[sizes.length];
        for (int context = 0, table = 0; context < sizes.length; context++) {
            if (sizes[context] > 0) {
                int best = cheapest(context);
                table = prices[best] + CHANGE_COST < prices[table] ? best : table;
            }
            tableOf[context] = table;
        }
        return tableOf;
    }

    private void renewCosts(int table) {
        pricedTotals[table] = totals[table];
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            costs[symbol][table] =
                    cost((long) PARTS * sums[table * SYMBOLS + symbol] + 1, (long) PARTS * totals[table] + SYMBOLS);
        }
    }

    /** Also leaves the price of the context under each table. */
    private int cheapest(int context) {
        Arrays.fill(prices, 0);
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            int count = counts[context * SYMBOLS + symbol];
            if (count > 0) {
                float[] row = costs[symbol];
                for (int table = 0; table < tables; table++) {
                    prices[table] += count * row[table];
                }
            }
        }
        int best = 0;
        for (int table = 1; table < tables; table++) {
            best = prices[table] < prices[best] ? table : best;
        }
        return best;
    }

    private float entropy(int context, int size) {
        float bits = 0;
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            int count = counts[context * SYMBOLS + symbol];
            bits += count > 0 ? count * cost(count, size) : 0;
        }
        return bits;
    }

    private static float cost(long count, long total) {
        return BitPricer.cost(1, (int) Math.max(1, count * (BitCoder.ONE - 1) / total));
    }
}
