package org.intarsia.coder.rbf;

import static org.intarsia.entropy.BadDataException.require;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/** The known squares of a checkerboard window, nearest first, and their whole-number weights in its centre. */
public final class Stencil {
    /** The four nearest squares come first. */
    public static final int INNER = 4;

    public static final int WEIGHT_BITS = 14;

    private static final int LEAST_WINDOW = 3;
    private static final int WINDOWS = 5;
    private static final int LARGEST_WEIGHT = 8 << WEIGHT_BITS;

    final int window;
    public final int[] xs;
    public final int[] ys;
    public final int[] weights;

    public Stencil(int window) {
        this.window = window;
        int radius = window / 2;
        int[] squares = IntStream.range(0, window * window)
                .filter(i -> i % 2 == 1)
                .boxed()
                .sorted(Comparator.comparingInt(i -> ring(i % window - radius, i / window - radius)))
                .mapToInt(i -> i)
                .toArray();
        xs = Arrays.stream(squares).map(i -> i % window - radius).toArray();
        ys = Arrays.stream(squares).map(i -> i / window - radius).toArray();
        weights = new int[squares.length];
    }

    static Stencil read(BitCoder coder) {
        return new Stencil(LEAST_WINDOW + 2 * coder.codeUniform(0, WINDOWS)).codeWeights(coder);
    }

    void write(BitCoder coder) {
        coder.codeUniform((window - LEAST_WINDOW) / 2, WINDOWS);
        codeWeights(coder);
    }

    private Stencil codeWeights(BitCoder coder) {
        IntegerModel model = new IntegerModel(1);
        for (int k = INNER; k < weights.length; k++) {
            weights[k] = startsRing(k) ? model.codeSigned(coder, 0, weights[k]) : weights[k - 1];
            require(Math.abs(weights[k]) <= LARGEST_WEIGHT, "an interpolation weight is too large");
        }
        return balanced();
    }

    /** Gives the inner squares what makes the weights add up to exactly 1. */
    public Stencil balanced() {
        int outer = Arrays.stream(weights, INNER, weights.length).sum();
        Arrays.fill(weights, 0, INNER, ((1 << WEIGHT_BITS) - outer) / INNER);
        return this;
    }

    public boolean startsRing(int k) {
        return ring(xs[k], ys[k]) != ring(xs[k - 1], ys[k - 1]);
    }

    /** The same for squares that mirror each other, and larger for those further out. */
    private static int ring(int x, int y) {
        return (x * x + y * y) * 8 + Math.max(Math.abs(x), Math.abs(y));
    }
}
