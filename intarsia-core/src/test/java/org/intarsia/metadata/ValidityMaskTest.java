package org.intarsia.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ValidityMaskTest {
    @Property(seed = "3", tries = 200)
    void aPartHasThePixelsThatItKeeps(@ForAll @IntRange(min = 1, max = 8) int step, @ForAll long seed) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(60);
        int height = 1 + random.nextInt(30);
        int meanRun = 1 + random.nextInt(200);
        byte[] pixels = new byte[width * height];
        for (int i = 0, valid = random.nextInt(2); i < pixels.length; i++) {
            valid ^= random.nextInt(meanRun) == 0 ? 1 : 0;
            pixels[i] = (byte) valid;
        }
        ValidityMask.Builder whole = new ValidityMask.Builder(width, height);
        whole.add(pixels);
        int left = random.nextInt(width);
        int top = random.nextInt(height);
        int columns = 1 + random.nextInt((width - left - 1) / step + 1);
        int rows = 1 + random.nextInt((height - top - 1) / step + 1);
        byte[] expected = new byte[columns * rows];
        for (int i = 0; i < expected.length; i++) {
            expected[i] = pixels[(top + i / columns * step) * width + left + i % columns * step];
        }
        ValidityMask part = new ValidityMask(new ValidityMask(whole.toBlock()).cropped(left, top, step, columns, rows));
        assertThat(part.hasSize(columns, rows)).isTrue();
        assertThat(part.next(expected.length)).isEqualTo(expected);
    }

    @Property(seed = "4", tries = 200)
    void anyBlockGivesPixels(@ForAll byte[] block) {
        byte[] part = new ValidityMask(block).cropped(1, 1, 2, 3, 3);
        assertThat(new ValidityMask(part).next(9)).hasSize(9);
        assertThat(GeoTiff.cropped(block.clone(), 1, 1, 2)).hasSameSizeAs(block);
    }
}
