package org.intarsia.coder.basis.orthonormal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Weakly separable polynomials: on each row, that row's own orthonormal polynomial in x, times a function of y that is
 * orthonormal over the rows. Only functions of one variable are ever orthogonalised, so the cost is linear.
 */
final class Separable implements Generator {
    private final int area;
    private final List<LinePolynomials> rows = new ArrayList<>();
    private final double[] rowPlaces;

    /** For each degree in x so far, the functions of y. */
    private final List<LinePolynomials> columns = new ArrayList<>();

    private final int[] rowStarts;

    Separable(PixelSet shape) {
        area = shape.area();
        double[] xs = PixelSet.centred(shape.xs(), shape.width());
        double[] ys = PixelSet.centred(shape.ys(), shape.height());
        double[] places = new double[shape.height()];
        rowStarts = new int[shape.height()];
        int start = 0;
        for (int end = 1; end <= area; end++) {
            if (end == area || shape.ys()[end] != shape.ys()[start]) {
                double[] ones = new double[end - start];
                Arrays.fill(ones, 1);
                places[rows.size()] = ys[start];
                rowStarts[rows.size()] = start;
                rows.add(new LinePolynomials(Arrays.copyOfRange(xs, start, end), ones));
                start = end;
            }
        }
        rowPlaces = Arrays.copyOf(places, rows.size());
    }

    @Override
    public double @Nullable [] next(int across, int down) {
        if (across == columns.size()) {
            double[] weights = new double[rows.size()];
            Arrays.setAll(weights, row -> rows.get(row).monicLength(across));
            columns.add(new LinePolynomials(rowPlaces, weights));
        }
        if (!columns.get(across).reaches(down)) {
            return null;
        }
        double[] ofY = columns.get(across).of(down);
        double[] function = new double[area];
        for (int row = 0; row < ofY.length; row++) {
            if (rows.get(row).reaches(across)) {
                double[] ofX = rows.get(row).of(across);
                for (int i = 0; i < ofX.length; i++) {
                    function[rowStarts[row] + i] = ofX[i] * ofY[row];
                }
            }
        }
        return function;
    }
}
