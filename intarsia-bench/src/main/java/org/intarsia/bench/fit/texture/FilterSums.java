package org.intarsia.bench.fit.texture;

import java.util.HashMap;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.intarsia.coder.block.BlockPriors;
import org.intarsia.coder.block.search.FilterEquations;

/** Gathers, for each class of pixel, how the restoration taps relate to the error that the current fixed filter leaves. */
final class FilterSums {
    /** Keeps the taps of rare classes small. */
    private static final double RIDGE = 600;

    private final Map<Integer, FilterEquations> byFilter = new HashMap<>();

    void add(boolean firstPlane, FilterEquations[] byClass) {
        int taps = BlockPriors.FILTER_COUNT / 2 / byClass.length;
        for (int index = 0; index < byClass.length; index++) {
            FilterEquations sums = byClass[index];
            int start = (firstPlane ? 0 : BlockPriors.FILTER_COUNT / 2) + index * taps;
            byFilter.computeIfAbsent(start, key -> new FilterEquations(sums.size()))
                    .add(sums, 1);
        }
    }

    float[] refit(float[] current) {
        float[] filters = current.clone();
        byFilter.forEach((start, sums) -> {
            // The last input is the fixed filter's own output. The two before it, in a later plane, follow the
            // first plane with a sign that depends on the picture, so only a signalled filter uses them.
            int taps = sums.size() - (start < BlockPriors.FILTER_COUNT / 2 ? 1 : 3);
            DMatrixRMaj products = new DMatrixRMaj(taps, taps);
            DMatrixRMaj target = new DMatrixRMaj(taps, 1);
            for (int i = 0; i < taps; i++) {
                for (int j = 0; j < taps; j++) {
                    products.set(i, j, sums.product(i, j) + (i == j ? RIDGE : 0));
                }
                target.set(i, sums.product(sums.size(), i) - RIDGE * current[start + i]);
            }
            DMatrixRMaj change = new DMatrixRMaj(taps, 1);
            CommonOps_DDRM.solve(products, target, change);
            for (int i = 0; i < taps; i++) {
                filters[start + i] += (float) change.get(i);
            }
        });
        return filters;
    }
}
