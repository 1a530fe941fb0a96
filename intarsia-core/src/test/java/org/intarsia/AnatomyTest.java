package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AnatomyTest {
    private static final int WIDTH = 128;
    private static final int HEIGHT = 64;

    @Test
    void aMaskSpendsItsBitsOnItsContour() throws IntarsiaException {
        int[] labels = new int[WIDTH * HEIGHT];
        Arrays.setAll(labels, i -> i % WIDTH < 100 ? 1 : 9);
        byte[] file = Intarsia.encode(
                Picture.ofInts(WIDTH, HEIGHT, 1, 8, labels),
                EncodeOptions.lossless().withContour(Contour.CONTEXT).withTileSize(64));
        Anatomy anatomy = Intarsia.dissect(file, Limits.DEFAULT);
        int[] regions = anatomy.regions().labels();
        assertThat(new int[] {regions[63], regions[64], regions[99], regions[100]})
                .containsExactly(0, 1, 1, 2);
        assertThat(anatomy.bits()[100]).isGreaterThan(10 * anatomy.bits()[110]);
        assertThat(sum(anatomy.bits(), 0, WIDTH)).isCloseTo(8.0 * file.length, withinPercentage(0.1));
    }

    @Test
    void aTransformSpendsItsBitsOnTexture() throws IntarsiaException {
        Random noise = new Random(1);
        int[] samples = new int[WIDTH * HEIGHT];
        Arrays.setAll(samples, i -> i % WIDTH < WIDTH / 2 ? 128 : 98 + noise.nextInt(60));
        byte[] file = Intarsia.encode(
                Picture.ofInts(WIDTH, HEIGHT, 1, 8, samples),
                EncodeOptions.psnr(38).withMethod(Method.BLOCK));
        float[] bits = Intarsia.dissect(file, Limits.DEFAULT).bits();
        assertThat(sum(bits, WIDTH / 2, WIDTH)).isGreaterThan(5 * sum(bits, 0, WIDTH / 2));
        assertThat(sum(bits, 0, WIDTH)).isCloseTo(8.0 * file.length, withinPercentage(0.1));
    }

    private static double sum(float[] bits, int fromColumn, int toColumn) {
        return IntStream.range(0, bits.length)
                .filter(i -> i % WIDTH >= fromColumn && i % WIDTH < toColumn)
                .mapToDouble(i -> bits[i])
                .sum();
    }
}
