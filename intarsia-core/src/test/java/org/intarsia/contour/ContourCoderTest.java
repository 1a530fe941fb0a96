package org.intarsia.contour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.contour.search.ContourEncoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.region.Regions;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class ContourCoderTest {
    private static final List<ContourCode> EXACT = List.of(ContourCode.STROKE, ContourCode.CHAIN, ContourCode.CONTEXT);

    @Property(seed = "1", tries = 300)
    void anyPartitionComesBack(
            @ForAll @IntRange(min = 1, max = 140) int width,
            @ForAll @IntRange(min = 1, max = 16) int height,
            @ForAll long seed) {
        Random random = new Random(seed);
        int[] values = TestPictures.cells(width, height, 1 + random.nextInt(4), seed);
        double noise = random.nextDouble() * random.nextDouble();
        int colours = 1 + random.nextInt(4);
        Arrays.setAll(values, i -> random.nextDouble() < noise ? random.nextInt(colours) : values[i]);
        assertComesBack(Regions.of(width, height, values));
    }

    @Test
    void everyPatternOfThreeByThreeComesBackAloneAndAsAnIsland() {
        for (int pattern = 0; pattern < 1 << 9; pattern++) {
            int[] alone = new int[9];
            int[] island = new int[25];
            for (int i = 0; i < 9; i++) {
                alone[i] = pattern >> i & 1;
                island[(i / 3 + 1) * 5 + i % 3 + 1] = alone[i];
            }
            assertComesBack(Regions.of(3, 3, alone));
            assertComesBack(Regions.of(5, 5, island));
        }
    }

    @Test
    void nestedRingsAndACheckerboardComeBack() {
        int side = 21;
        int[] rings = new int[side * side];
        Arrays.setAll(rings, i -> Math.max(Math.abs(i % side - side / 2), Math.abs(i / side - side / 2)) % 2);
        assertComesBack(Regions.of(side, side, rings));
        int[] checkerboard = new int[side * side];
        Arrays.setAll(checkerboard, i -> i % 2);
        assertComesBack(Regions.of(side, side, checkerboard));
    }

    @Test
    void aStraightLineLongerThanTheRecogniserKeepsComesBack() {
        int[] values = new int[3 * 10_000];
        Arrays.fill(values, 0, 14_000, 1);
        assertComesBack(Regions.of(10_000, 3, values));
    }

    @Test
    void straightBordersCostLittleMoreThanTheirEnds() {
        // Twelve cells have at most 22 junctions, each of which takes 18 bits to place on this grid.
        Regions cells = Regions.of(512, 512, TestPictures.cells(512, 512, 12, 7));
        int context = ContourEncoder.encode(cells, ContourCode.CONTEXT, 5).length;
        assertThat(context).isLessThan(3 * 22 * 18 / 8);
        assertThat(context).isLessThan(ContourEncoder.encode(cells, ContourCode.STROKE, 5).length / 2);
    }

    @Property(seed = "3", tries = 25)
    void aScaledUpPartitionCostsLittleMoreThanItsSource(
            @ForAll @IntRange(min = 15, max = 60) int tenthsAcross,
            @ForAll @IntRange(min = 15, max = 60) int tenthsDown) {
        int side = 40;
        int[] small = TestPictures.cells(side, side, 30, tenthsAcross);
        int width = side * tenthsAcross / 10;
        int height = side * tenthsDown / 10;
        int[] large = new int[width * height];
        Arrays.setAll(large, i -> small[i / width * side / height * side + i % width * side / width]);
        Regions scaled = Regions.of(width, height, large);
        byte[] bytes = ContourEncoder.encode(scaled, ContourCode.AUTO, 5);
        assertThat(ContourDecoder.decode(new ByteSource(bytes), width, height)).isEqualTo(scaled);
        // Which of two sizes each row and column has is at most ten bytes; learning the pattern is allowed as much.
        assertThat(bytes.length)
                .isLessThanOrEqualTo(
                        ContourEncoder.encode(Regions.of(side, side, small), ContourCode.AUTO, 5).length + 20);
    }

    @Test
    void thoroughAutoTakesTheSmallestCode() {
        for (int cells : new int[] {1, 5, 400}) {
            Regions regions = Regions.of(40, 40, TestPictures.cells(40, 40, cells, cells));
            for (ContourCode code : EXACT) {
                assertThat(ContourEncoder.encode(regions, ContourCode.AUTO, 9).length)
                        .isLessThanOrEqualTo(ContourEncoder.encode(regions, code, 9).length + 1);
            }
        }
    }

    @Property(seed = "2", tries = 400)
    void damagedBytesGiveSomePartitionOrBadData(
            @ForAll @IntRange(min = 1, max = 70) int width,
            @ForAll @IntRange(min = 1, max = 12) int height,
            @ForAll long seed) {
        Random random = new Random(seed);
        Regions regions = Regions.of(30, 9, TestPictures.cells(30, 9, 12, seed));
        byte[] bytes = ContourEncoder.encode(regions, EXACT.get(random.nextInt(EXACT.size())), 5);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        try {
            assertThat(ContourDecoder.decode(new ByteSource(bytes), width, height)
                            .ids())
                    .hasSize(width * height);
        } catch (BadDataException refused) {
            assertThat(refused).hasMessageMatching(".*(contour|polygon|truncated).*");
        }
    }

    private static void assertComesBack(Regions regions) {
        for (ContourCode code : EXACT) {
            byte[] bytes = ContourEncoder.encode(regions, code, 5 + regions.count() % 2);
            assertThat(ContourDecoder.nameOf(new ByteSource(bytes))).isEqualTo(code.label());
            assertThat(ContourDecoder.decode(new ByteSource(bytes), regions.width(), regions.height()))
                    .as(code.label())
                    .isEqualTo(regions);
        }
    }
}
