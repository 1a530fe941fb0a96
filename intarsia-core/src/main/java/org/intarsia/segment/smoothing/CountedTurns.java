package org.intarsia.segment.smoothing;

import org.intarsia.region.Chain;

/** Prices turns by how often they follow the same turns in a partition. */
public final class CountedTurns implements TurnPrices {
    private static final int ORDER = 9;
    private static final float TRUST = 12;
    private final float[] bits;

    public CountedTurns(Canvas canvas) {
        float[][] counts = new float[ORDER + 1][];
        for (int o = 0; o <= ORDER; o++) counts[o] = new float[4 << (2 * o)];
        for (Chain chain : canvas.chains(false)) {
            byte[] s = chain.headings();
            for (int variant = 0; variant < 4; variant++) {
                int h = 0;
                for (int i = 1; i < s.length; i++) {
                    int t = variant < 2 ? Chain.turn(s[i - 1], s[i]) : Chain.turn(s[s.length - i], s[s.length - i - 1]);
                    t = variant % 2 == 0 ? t : -t & 3;
                    h = h << 2 | t;
                    for (int o = 0; o <= Math.min(ORDER, i - 1); o++) counts[o][h & (counts[o].length - 1)]++;
                }
            }
        }
        float[] p = {0.4f, 0.3f, 0, 0.3f};
        for (int o = 0; o <= ORDER; o++) {
            float[] c = counts[o];
            for (int at = 0; at < c.length; at += 4) {
                float total = c[at] + c[at + 1] + c[at + 3] + 4 * TRUST;
                for (int t = 0; t < 4; t++) c[at + t] = (c[at + t] + 4 * TRUST * p[(at + t) & (p.length - 1)]) / total;
            }
            p = c;
        }
        bits = p;
        for (int i = 0; i < p.length; i++)
            bits[i] = org.intarsia.entropy.BitPricer.cost(1, Math.max(60, (int) (p[i] * 65535)));
    }

    @Override
    public float ofTurn(long history, int turn) {
        return bits[(int) (history << 2 | turn) & (bits.length - 1)];
    }
}
