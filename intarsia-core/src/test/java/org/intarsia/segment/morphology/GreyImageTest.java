package org.intarsia.segment.morphology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GreyImageTest {
    @Property(tries = 150, seed = "1")
    void windowsAgreeWithTheirDefinitions(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int side) {
        GreyImage relief = random(seed);
        for (int pixel = 0; pixel < relief.levels().length; pixel += 3) {
            assertThat(relief.dilate(side).levels()[pixel])
                    .isEqualTo(window(relief, pixel, (side - 1) / 2, side / 2)
                            .max()
                            .orElseThrow());
            assertThat(relief.erode(side).levels()[pixel])
                    .isEqualTo(window(relief, pixel, side / 2, (side - 1) / 2)
                            .min()
                            .orElseThrow());
            assertThat(relief.average(side | 1).levels()[pixel])
                    .isEqualTo(Math.round(
                            window(relief, pixel, side / 2, side / 2).average().orElseThrow()));
        }
    }

    @Property(tries = 100, seed = "2")
    void openingOnlyLowersAndDoesSoOnce(@ForAll long seed, @ForAll @IntRange(min = 1, max = 8) int side) {
        GreyImage relief = random(seed);
        GreyImage opened = relief.open(side);
        assertThat(opened.combine(relief, Math::min).levels()).isEqualTo(opened.levels());
        assertThat(opened.open(side).levels()).isEqualTo(opened.levels());
    }

    @Property(tries = 200, seed = "3")
    void reconstructionIsGeodesicDilationWithoutEnd(@ForAll long seed, @ForAll @IntRange(max = 90) int contrast) {
        GreyImage relief = random(seed);
        int width = relief.width();
        int[] levels = relief.map(level -> level - contrast).levels();
        for (int pass = 0; pass < levels.length; pass++) {
            for (int i = 0; i < levels.length; i++) {
                int across = Math.max(levels[i % width > 0 ? i - 1 : i], levels[(i + 1) % width > 0 ? i + 1 : i]);
                int down =
                        Math.max(levels[i >= width ? i - width : i], levels[i + width < levels.length ? i + width : i]);
                levels[i] = Math.min(relief.levels()[i], Math.max(levels[i], Math.max(across, down)));
            }
        }
        assertThat(relief.hMaxima(contrast).levels()).isEqualTo(levels);
        assertThat(relief.map(level -> -level)
                        .hMinima(contrast)
                        .map(level -> -level)
                        .levels())
                .isEqualTo(levels);
    }

    @Test
    void openCloseByReconstructionRemovesTheNarrowAndKeepsTheWide() {
        GreyImage line = new GreyImage(16, 1, new int[] {5, 5, 9, 5, 5, 7, 8, 8, 8, 5, 5, 1, 1, 5, 5, 5});
        assertThat(line.openCloseByReconstruction(3).levels())
                .containsExactly(5, 5, 5, 5, 5, 7, 8, 8, 8, 5, 5, 5, 5, 5, 5, 5);
    }

    private static GreyImage random(long seed) {
        Random random = new Random(seed);
        int width = 1 + random.nextInt(14);
        int height = 1 + random.nextInt(14);
        return new GreyImage(
                width, height, random.ints((long) width * height, -50, 50).toArray());
    }

    private static IntStream window(GreyImage relief, int pixel, int before, int after) {
        int width = relief.width();
        int x = pixel % width;
        int y = pixel / width;
        return IntStream.range(Math.max(0, y - before), Math.min(relief.height(), y + after + 1))
                .flatMap(row -> Arrays.stream(
                        relief.levels(),
                        row * width + Math.max(0, x - before),
                        row * width + Math.min(width, x + after + 1)));
    }
}
