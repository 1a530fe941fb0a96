package org.intarsia.coder.photo;

import java.util.List;
import org.intarsia.coder.photo.LeastSquares.Shape;

/**
 * How much work goes into a forecast.
 *
 * @param shapes the least-squares predictors, the main one first
 * @param neighbours how many neighbours the network sees one by one; zero for no network
 * @param hiddenUnits the size of the network's hidden layer, a multiple of four
 */
public record ForecastProfile(List<Shape> shapes, int neighbours, int hiddenUnits) {
    /** One predictor and no network. */
    public static ForecastProfile quick(Shape shape) {
        return new ForecastProfile(List.of(shape), 0, 0);
    }
}
