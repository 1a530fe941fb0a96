package org.intarsia.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.junit.jupiter.api.Test;

class PaletteSectionTest {
    private static final int OPAQUE = 0xFF000000;

    @Test
    void noBytesAreThePascalVocPalette() {
        int[] voc = PaletteSection.read(new ByteSource(new byte[0]));
        assertThat(voc).hasSize(256).startsWith(OPAQUE, 0xFF800000, 0xFF008000, 0xFF808000, 0xFF000080);
        assertThat(voc[15]).as("person").isEqualTo(0xFFC08080);
        assertThat(voc[255]).as("void").isEqualTo(0xFFE0E0C0);
        assertThat(PaletteSection.write(voc)).isEmpty();
    }

    @Test
    void palettesMadeByRuleCostAFewBytes() {
        assertThat(size(256, i -> OPAQUE | i * 0x010101)).isLessThanOrEqualTo(3);
        assertThat(size(16, i -> OPAQUE | i * 0x111111)).isLessThanOrEqualTo(4);
        assertThat(size(256, i -> OPAQUE | (255 - i) << 16 | i)).isLessThanOrEqualTo(14);
        int[] few = new Random(1).ints(10).toArray();
        assertThat(size(256, i -> OPAQUE | few[i % 10])).isLessThanOrEqualTo(42);
        assertThat(size(256, i -> OPAQUE | (i < 10 ? few[i] : 0))).isLessThanOrEqualTo(44);
    }

    @Test
    void randomColoursGrowLittle() {
        Random random = new Random(2);
        assertThat(size(256, i -> OPAQUE | random.nextInt())).isLessThan(768 * 104 / 100);
        assertThat(size(1 << 12, i -> random.nextInt())).isLessThan((4 << 12) * 102 / 100);
    }

    @Property(seed = "1", tries = 60)
    void anyPaletteComesBack(@ForAll @IntRange(min = 1, max = 400) int size, @ForAll long seed) {
        Random random = new Random(seed);
        int[] voc = PaletteSection.read(new ByteSource(new byte[0]));
        int[] palette = new int[size];
        int rule = 0;
        for (int i = 0; i < size; i++) {
            rule = random.nextInt(6) == 0 ? random.nextInt(5) : rule;
            palette[i] = switch (rule) {
                case 0 -> random.nextInt();
                case 1 -> voc[i % 256];
                case 2 -> i * 0x010101;
                case 3 -> palette[Math.max(0, i - 3)];
                default -> palette[random.nextInt(i + 1)];
            };
        }
        assertThat(PaletteSection.read(new ByteSource(PaletteSection.write(palette))))
                .isEqualTo(palette);
    }

    @Property(seed = "2", tries = 15)
    void anyBytesGiveAPaletteOrBadData(@ForAll byte[] bytes) {
        try {
            assertThat(PaletteSection.read(new ByteSource(bytes)).length).isBetween(1, 1 << 16);
        } catch (BadDataException refused) {
            assertThat(refused).hasMessageContaining("palette");
        }
    }

    private static int size(int colours, IntUnaryOperator rule) {
        int[] palette = IntStream.range(0, colours).map(rule).toArray();
        byte[] bytes = PaletteSection.write(palette);
        assertThat(Arrays.equals(PaletteSection.read(new ByteSource(bytes)), palette))
                .isTrue();
        return bytes.length;
    }
}
