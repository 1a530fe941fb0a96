package org.intarsia.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BlockTransformTest {
    /** The closed form of function k at sample i. */
    static double basis(Wave wave, int n, int k, int i) {
        return switch (wave) {
            case COSINE -> Math.sqrt((k == 0 ? 1.0 : 2.0) / n) * Math.cos(Math.PI * (2 * i + 1) * k / (2 * n));
            case FALLING -> Math.sqrt(2.0 / n) * Math.cos(Math.PI * (2 * i + 1) * (2 * k + 1) / (4 * n));
            case RISING -> basis(Wave.FALLING, n, k, n - 1 - i);
            case IMPULSE -> k == i ? 1 : 0;
        };
    }

    @ParameterizedTest
    @EnumSource
    void matchesTheClosedFormAndInverts(Wave across) {
        Random random = new Random(1);
        BlockTransform transform = new BlockTransform();
        for (Wave down : Wave.values()) {
            for (int width = 4; width <= (across == Wave.COSINE ? 64 : 32); width *= 2) {
                int height = 4 << random.nextInt(down == Wave.COSINE ? 5 : 4);
                float[] block = new float[width * height];
                for (int i = 0; i < block.length; i++) {
                    block[i] = random.nextFloat() - 0.5f;
                }
                float[] spectrum = new float[block.length];
                transform.forward(across, down, width, height, width, block, spectrum);
                for (int k = 0; k < width; k++) {
                    int l = random.nextInt(height);
                    double expected = 0;
                    for (int i = 0; i < block.length; i++) {
                        expected += block[i] * basis(across, width, k, i % width) * basis(down, height, l, i / width);
                    }
                    assertThat((double) spectrum[l * width + k]).isCloseTo(expected, within(1e-5));
                }
                transform.inverse(across, down, width, height, width, spectrum);
                assertThat(spectrum).containsExactly(block, within(1e-5f));
            }
        }
    }
}
