package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Two noisy planes of a depth map, with holes: whatever the rate, no sample may come back between them. */
class FlyingPixelsTest {
    private static final int WIDTH = 96;
    private static final int HEIGHT = 72;
    private static final int NEAR = 1000;
    private static final int FAR = 3000;

    @Test
    void atAnyQualityOrSize() throws IntarsiaException {
        for (EncodeOptions options : List.of(
                EncodeOptions.quality(1),
                EncodeOptions.quality(30),
                EncodeOptions.quality(100),
                EncodeOptions.psnr(5),
                EncodeOptions.quality(1).withEffort(1))) {
            assertNothingFlies(options);
        }
    }

    @Test
    void withAnyMethodOrSegmenter() throws IntarsiaException {
        EncodeOptions coarse = EncodeOptions.quality(3);
        for (EncodeOptions options : List.of(
                coarse.withMethod(Method.SMOOTH),
                coarse.withMethod(Method.BLOCK),
                coarse.withMethod(Method.BASIS),
                coarse.withMethod(Method.PURSUIT),
                coarse.withMethod(Method.SMOOTH).withSurface(Surface.DIRICHLET),
                coarse.withRegions(1),
                coarse.withMajority(5),
                coarse.withSmoother(Smoother.RASTER_BREAK),
                coarse.withSegmenter(Segmenter.WATERSHED).withRegions(2))) {
            assertNothingFlies(options);
        }
    }

    private static void assertNothingFlies(EncodeOptions options) throws IntarsiaException {
        int[] depths = scene();
        Picture picture = Picture.ofInts(WIDTH, HEIGHT, 1, 16, depths);
        int[] decoded =
                Intarsia.decode(Intarsia.encode(picture, options.withNoData(0))).toInts();
        int worst = 0;
        for (int i = 0; i < depths.length; i++) {
            assertThat(decoded[i] == 0).isEqualTo(depths[i] == 0);
            worst = Math.max(worst, Math.abs(decoded[i] - depths[i]));
        }
        assertThat(worst).isLessThan((FAR - NEAR) / 20);
    }

    /** A ragged near disc and stray near pixels before a far wall, with a shadow down one side and scattered holes. */
    private static int[] scene() {
        Random random = new Random(1);
        int[] depths = new int[WIDTH * HEIGHT];
        for (int i = 0; i < depths.length; i++) {
            int x = i % WIDTH - 40;
            int y = i / WIDTH - 35;
            double radius = Math.sqrt(x * x + y * y) + random.nextDouble();
            boolean near = radius < 22 || random.nextInt(400) == 0;
            boolean hole = (x > 0 && radius >= 22 && radius < 26) || random.nextInt(60) == 0;
            depths[i] = hole ? 0 : (near ? NEAR : FAR) + random.nextInt(21) - 10;
        }
        return depths;
    }
}
