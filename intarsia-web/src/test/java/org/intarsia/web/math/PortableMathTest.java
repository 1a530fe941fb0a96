package org.intarsia.web.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The JVM's own functions are the truth, to the bit. */
class PortableMathTest {
    private static final int TRIALS = Integer.getInteger("trials", 300_000);
    private static final double[] EDGES = {
        0,
        Double.MIN_VALUE,
        Double.MIN_NORMAL,
        0.49999999999999994,
        0.5,
        1,
        1.5,
        2,
        2.5,
        0x1p23 + 1,
        0x1p52 + 1,
        0x1p63,
        Double.MAX_VALUE,
        Double.POSITIVE_INFINITY,
        Double.NaN
    };

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void exponentialAndLogarithm() {
        same(PortableMath::exp, StrictMath::exp);
        same(x -> PortableMath.exp(100 * x), x -> StrictMath.exp(100 * x));
        same(PortableMath::log, StrictMath::log);
    }

    @Test
    void powers() {
        same((x, y) -> PortableMath.pow(Math.abs(x), y % 0x1p31), (x, y) -> StrictMath.pow(Math.abs(x), y % 0x1p31));
        same(y -> PortableMath.pow(2, y % 2000), y -> StrictMath.pow(2, y % 2000));
    }

    @Test
    void sinesAndCosines() {
        for (double unit : new double[] {1, Math.PI, 1000 * Math.PI}) {
            DoubleUnaryOperator angle = x -> x * unit % 0x1p19;
            same(angle.andThen(PortableMath::sin), angle.andThen(StrictMath::sin));
            same(angle.andThen(PortableMath::cos), angle.andThen(StrictMath::cos));
        }
    }

    @Test
    void lengthsAndAngles() {
        same(PortableMath::hypot, StrictMath::hypot);
        same(PortableMath::atan2, StrictMath::atan2);
    }

    @Test
    void rounding() {
        same(x -> (double) PortableMath.round(x), x -> (double) Math.round(x));
        same(x -> PortableMath.round((float) x), x -> Math.round((float) x));
        same(PortableMath::rint, Math::rint);
    }

    @Test
    void signsAndExponents() {
        same(PortableMath::copySign, Math::copySign);
        same((x, y) -> PortableMath.copySign((float) x, (float) y), (x, y) -> Math.copySign((float) x, (float) y));
        same(x -> PortableMath.getExponent(x), x -> Math.getExponent(x));
        same(x -> PortableMath.getExponent((float) x), x -> Math.getExponent((float) x));
    }

    @Test
    void refusesWhatItDoesNotImplement() {
        assertThatThrownBy(() -> PortableMath.sin(1e9)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> PortableMath.pow(-2, 3)).isInstanceOf(ArithmeticException.class);
    }

    private void same(DoubleUnaryOperator ours, DoubleUnaryOperator truth) {
        same((x, y) -> ours.applyAsDouble(x), (x, y) -> truth.applyAsDouble(x));
    }

    private void same(DoubleBinaryOperator ours, DoubleBinaryOperator truth) {
        for (int trial = 0; trial < TRIALS; trial++) {
            double x = argument();
            double y = argument();
            Double expected = truth.applyAsDouble(x, y);
            Double actual = ours.applyAsDouble(x, y);
            if (!actual.equals(expected)) {
                assertThat(Double.toHexString(actual)).as("at %a, %a", x, y).isEqualTo(Double.toHexString(expected));
            }
        }
    }

    /** Any bits; an edge; a small fraction or a number close to one; or a number of ordinary size. */
    private double argument() {
        double fraction = random.nextInt(512) / 64.0;
        double size =
                switch (random.nextInt(6)) {
                    case 0 -> Double.longBitsToDouble(random.nextLong());
                    case 1 -> EDGES[random.nextInt(EDGES.length)];
                    case 2 -> fraction;
                    case 3 -> fraction + Math.scalb(random.nextDouble(-1, 1), -random.nextInt(55));
                    default -> Math.scalb(random.nextDouble(), random.nextInt(-4, 8));
                };
        return random.nextBoolean() ? size : -size;
    }
}
