package org.intarsia.coder.smooth;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.surface.SentinelPoints;
import org.intarsia.surface.Terms;

/** The adaptive code of one region's surface after another. Regions come largest first, so statistics drift slowly. */
public final class SurfaceModel {
    private static final int ORDERS = Terms.MAX_ORDER + 1;
    private static final int MEMORY = 40;
    private static final int SIGN_MEMORY = 255;
    private static final int SIGN_PRIOR = 8;
    private static final int MAX_CHANNELS = 4;

    private final SurfaceHeader header;
    private final IntegerModel shifts = new IntegerModel(1);
    private final AdaptiveBits predictions = new AdaptiveBits(SurfacePredictions.MOST, MEMORY);
    private final AdaptiveBits orders = new AdaptiveBits((ORDERS + 2) * ORDERS, MEMORY);
    private final ValueModel values = new ValueModel(2 * 2 * 2 * ORDERS);
    private final AdaptiveBits signs = new AdaptiveBits(MAX_CHANNELS * 3, SIGN_MEMORY);

    SurfaceModel(SurfaceHeader header) {
        this.header = header;
        for (int context = 0; context < MAX_CHANNELS * 3; context++) {
            signs.prime(context, BitCoder.HALF, SIGN_PRIOR);
        }
    }

    /** Writes the code, or reads into it. */
    void code(BitCoder coder, RegionCode code, SentinelPoints points, int predictionCount) {
        code.shift = header.varies() ? shifts.codeSigned(coder, 0, code.shift) : 0;
        code.prediction = codeUnary(coder, predictions, 0, code.prediction, predictionCount - 1);
        values.startRegion();
        for (int channel = 0; channel < code.orders.length; channel++) {
            int order = header.fixedOrder() != SurfaceHeader.ANY_ORDER
                    ? highestOrder(points)
                    : codeUnary(coder, orders, orderContext(code, channel), code.orders[channel], highestOrder(points));
            code.orders[channel] = order;
            for (int point = 0; point < Terms.COUNT; point++) {
                code.values[channel][point] = point < points.countUpTo(order)
                        ? codeValue(coder, code, channel, point, kind(code, channel, order, points.term(point)))
                        : 0;
            }
        }
    }

    public int lowestOrder(SentinelPoints points) {
        return header.fixedOrder() == SurfaceHeader.ANY_ORDER ? 0 : highestOrder(points);
    }

    public static int highestOrder(SentinelPoints points) {
        return Terms.degree(points.term(points.count() - 1));
    }

    public float priceOfPrediction(int prediction, int predictionCount) {
        return priceUnary(predictions, 0, prediction, predictionCount - 1);
    }

    /** The code must already hold the prediction, and the first channel's order if this is a later channel. */
    public float priceOfOrder(RegionCode code, int channel, int order, SentinelPoints points) {
        return priceUnary(orders, orderContext(code, channel), order, highestOrder(points));
    }

    public float priceOfValue(int kind, int value) {
        return values.price(kind, value);
    }

    /** Values of one kind have about the same scale. */
    public static int kind(RegionCode code, int channel, int order, int term) {
        int degree = Terms.degree(term);
        int family = (channel > 0 ? 4 : 0) + (code.prediction > 0 ? 2 : 0) + (degree == order ? 1 : 0);
        return family * ORDERS + degree;
    }

    private int codeValue(BitCoder coder, RegionCode code, int channel, int point, int kind) {
        int value = code.values[channel][point];
        int magnitude = values.codeMagnitude(coder, kind, Math.abs(value));
        int context = channel * 3 + (channel == 0 ? 0 : Integer.signum(code.values[channel - 1][point])) + 1;
        return magnitude != 0 && signs.code(coder, context, value < 0 ? 1 : 0) == 1 ? -magnitude : magnitude;
    }

    private static int orderContext(RegionCode code, int channel) {
        return ORDERS * (channel > 0 ? 2 + code.orders[0] : Math.min(1, code.prediction));
    }

    private static int codeUnary(BitCoder coder, AdaptiveBits bits, int context, int value, int most) {
        int coded = 0;
        while (coded < most && bits.code(coder, context + coded, value > coded ? 1 : 0) == 1) {
            coded++;
        }
        return coded;
    }

    private static float priceUnary(AdaptiveBits bits, int context, int value, int most) {
        float price = value < most ? bits.cost(context + value, 0) : 0;
        for (int lower = 0; lower < value; lower++) {
            price += bits.cost(context + lower, 1);
        }
        return price;
    }
}
