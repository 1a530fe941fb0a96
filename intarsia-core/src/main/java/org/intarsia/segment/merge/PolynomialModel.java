package org.intarsia.segment.merge;

import org.intarsia.region.Regions;
import org.intarsia.surface.Moments;
import org.intarsia.surface.OrderErrors;
import org.intarsia.surface.Signal;

/** Each region is a polynomial, of whichever order is best at the price of a bit. */
final class PolynomialModel implements RegionModel {
    private final Moments[] moments;
    private final OrderErrors measurer;
    private final int orders;
    private final double perCrack;
    private final double[] bits;
    private final double[] errors;
    private final double[] unionErrors;
    private Moments union;

    PolynomialModel(Signal signal, Regions regions, MergeCosts costs) {
        moments = Moments.of(signal, regions);
        measurer = new OrderErrors(costs.maxOrder());
        orders = costs.maxOrder() + 1;
        perCrack = costs.perCrack();
        bits = new double[orders];
        errors = new double[moments.length * orders];
        unionErrors = new double[orders];
        union = new Moments(signal.channels().length, 0, 0);
        for (int order = 0; order < orders; order++) {
            bits[order] = costs.ofRegion(order);
        }
        for (int region = 0; region < moments.length; region++) {
            measurer.measure(moments[region], errors, region * orders);
        }
    }

    @Override
    public double breakEven(int first, int second, int cracks) {
        unite(first, second);
        measurer.measure(union, unionErrors, 0);
        double least = Double.POSITIVE_INFINITY;
        for (int order = 0; order < orders; order++) {
            if (order == 0 || unionErrors[order] < unionErrors[order - 1]) {
                least = Math.min(least, breakEvenAt(order, first, second, cracks));
            }
        }
        return least;
    }

    /** The union, at one order, has to beat every pair of orders that the two could take apart. */
    private double breakEvenAt(int order, int first, int second, int cracks) {
        double from = 0;
        double until = Double.POSITIVE_INFINITY;
        for (int i = 0; i < orders; i++) {
            for (int j = 0; j < orders; j++) {
                double added = unionErrors[order] - errors[first * orders + i] - errors[second * orders + j];
                double saved = bits[i] + bits[j] + perCrack * cracks - bits[order];
                if (saved > 0) {
                    from = added > from * saved ? added / saved : from;
                } else if (added >= 0) {
                    return Double.POSITIVE_INFINITY;
                } else if (saved < 0) {
                    until = Math.min(until, added / saved);
                }
            }
        }
        return from <= until ? from : Double.POSITIVE_INFINITY;
    }

    @Override
    public void merge(int kept, int absorbed) {
        unite(kept, absorbed);
        Moments spare = moments[kept];
        moments[kept] = union;
        union = spare;
        measurer.measure(moments[kept], errors, kept * orders);
    }

    private void unite(int first, int second) {
        boolean firstIsLarger = moments[first].weight() >= moments[second].weight();
        union.setToUnion(moments[firstIsLarger ? first : second], moments[firstIsLarger ? second : first]);
    }
}
