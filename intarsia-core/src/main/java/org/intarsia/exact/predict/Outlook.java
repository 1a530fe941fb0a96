package org.intarsia.exact.predict;

import java.util.List;
import org.intarsia.exact.predict.LeastSquares.Shape;

/**
 * How much work goes into a forecast.
 *
 * @param shapes the least-squares predictors, the main one first
 * @param neighbours how many neighbours the network sees one by one; zero for no network
 * @param hiddenUnits the size of the network's hidden layer, a multiple of four
 */
public record Outlook(List<Shape> shapes, int neighbours, int hiddenUnits) {
    /** One predictor and no network. */
    public static Outlook quick(Shape shape) {
        return new Outlook(List.of(shape), 0, 0);
    }
}
