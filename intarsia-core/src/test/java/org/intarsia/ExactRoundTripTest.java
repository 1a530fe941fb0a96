package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

/** The promises of exact coding, whichever coder a picture is given to. */
class ExactRoundTripTest {
    /** Zeros, infinities, the extremes, and NaNs: quiet, signalling, negative and with payloads. */
    private static final int[] ODD_PATTERNS = {
        0, 0x80000000, 1, 0x807FFFFF, 0x7F800000, 0xFF800000, 0x7F7FFFFF, 0xFF7FFFFF, 0x7FC00000, 0x7F800001, -1
    };

    @Property(tries = 350, seed = "1")
    void everyPictureComesBackBitForBitAtEveryEffort(@ForAll long seed) throws IntarsiaException {
        Random random = new Random(seed);
        Picture picture = pictureOf(anyPlanes(random));
        EncodeOptions options = EncodeOptions.lossless().withEffort(1 + random.nextInt(9));
        assertThat(Intarsia.decode(Intarsia.encode(picture, options))).isEqualTo(picture);
    }

    @Property(tries = 450, seed = "2")
    void theBoundHoldsAndTheNoDataSetIsExact(@ForAll long seed) throws IntarsiaException {
        Random random = new Random(seed);
        Planes before = anyPlanes(random);
        Layout layout = before.layout();
        double bound = Math.scalb(
                1 + random.nextDouble(), layout.floating() ? random.nextInt(50) - 30 : random.nextInt(layout.bits()));
        int present = before.plane(0)[random.nextInt(layout.pixels())];
        double noData = valueOf(random.nextBoolean() ? present : present ^ 1, layout);
        EncodeOptions options = EncodeOptions.maxError(bound).withNoData(noData).withEffort(1 + random.nextInt(9));

        Planes after = Intarsia.decode(Intarsia.encode(pictureOf(before), options))
                .samples()
                .read();

        int faults = 0;
        for (int c = 0; c < layout.channels(); c++) {
            for (int i = 0; i < layout.pixels(); i++) {
                double was = valueOf(before.plane(c)[i], layout);
                double is = valueOf(after.plane(c)[i], layout);
                boolean kept = before.plane(c)[i] == after.plane(c)[i];
                faults += kept || (Math.abs(was - is) <= bound && was != noData && is != noData) ? 0 : 1;
            }
        }
        assertThat(faults).as("%s within %s, no-data %s", layout, bound, noData).isZero();
    }

    @Test
    void noiseGrowsByAtMostOnePerCentAndTheHeader() {
        EncodeOptions exact = EncodeOptions.lossless();
        EncodeOptions rbf = exact.withMethod(Method.RBF);
        EncodeOptions[] ways = {exact.withEffort(1), exact.withEffort(2), exact, exact.withEffort(9), rbf};
        for (int way = 0; way < ways.length; way++) {
            for (Layout layout : new Layout[] {
                new Layout(90, 70, 1, 1),
                new Layout(60, 50, 1, 8),
                new Layout(40, 30, 3, 8),
                new Layout(1, 900, 1, 16),
                new Layout(30, 20, 4, 16),
                new Layout(30, 20, 2, 32, true)
            }) {
                if (ways[way] == rbf && layout.bits() > 16) {
                    continue;
                }
                byte[] file = Intarsia.encode(pictureOf(TestPictures.noise(layout, way)), ways[way]);
                assertThat((double) file.length)
                        .as("%s in way %d", layout, way)
                        .isLessThan(1.01 * layout.pixels() * layout.channels() * layout.bits() / 8 + 24);
            }
        }
    }

    @Test
    void aLongThinPictureComesBack() throws IntarsiaException {
        for (Layout layout : new Layout[] {new Layout(300_000, 1, 2, 8), new Layout(1, 40_000, 3, 8)}) {
            Planes planes = new Planes(layout);
            Arrays.setAll(planes.plane(1), i -> i % 1000 < 30 ? (i * i) & 0xFF : 0);
            assertThat(Intarsia.decode(Intarsia.encode(pictureOf(planes)))).isEqualTo(pictureOf(planes));
        }
    }

    private static Picture pictureOf(Planes planes) {
        return new Picture(Samples.of(planes), null, Metadata.NONE);
    }

    private static double valueOf(int sample, Layout layout) {
        return layout.floating() ? Float.intBitsToFloat(sample) : (double) Integer.toUnsignedLong(sample);
    }

    private static Planes anyPlanes(Random random) {
        int width = random.nextInt(6) == 0 ? 1 : 1 + random.nextInt(40);
        int height = random.nextInt(6) == 0 ? 1 : 1 + random.nextInt(30);
        int bits = random.nextInt(3) == 0 ? 32 : 1 + random.nextInt(16);
        Layout layout = new Layout(width, height, 1 + random.nextInt(4), bits, bits == 32 && random.nextInt(3) > 0);
        return switch (random.nextInt(6)) {
            case 0 -> TestPictures.noise(layout, random.nextLong());
            case 1 -> TestPictures.flat(layout, random.nextInt() & layout.maxValue());
            case 2 -> drawing(layout, random);
            default ->
                bits == 32
                        ? wideScene(layout, random)
                        : TestPictures.scene(layout, 0.03 * random.nextDouble(), random.nextLong());
        };
    }

    private static Planes drawing(Layout layout, Random random) {
        int count = 1 + random.nextInt(1 + layout.pixels() / 4);
        int[] cells = TestPictures.cells(layout.width(), layout.height(), count, random.nextLong());
        Planes planes = new Planes(layout);
        for (int c = 0; c < layout.channels(); c++) {
            int[] inks = random.ints(count).toArray();
            Arrays.setAll(planes.plane(c), i -> inks[cells[i]] & layout.maxValue());
        }
        return planes;
    }

    private static Planes wideScene(Layout layout, Random random) {
        Planes shades = TestPictures.scene(
                new Layout(layout.width(), layout.height(), layout.channels(), 16), 0.01, random.nextLong());
        Planes planes = new Planes(layout);
        double gain = Math.scalb(random.nextBoolean() ? 1 : random.nextDouble(), random.nextInt(40) - 24);
        int offset = random.nextInt(3) * 30_000;
        int oddOneIn = 1 << random.nextInt(12);
        for (int c = 0; c < layout.channels(); c++) {
            for (int i = 0; i < layout.pixels(); i++) {
                double value = gain * (shades.plane(c)[i] - offset);
                int sample = layout.floating() ? Float.floatToRawIntBits((float) value) : (int) value;
                planes.plane(c)[i] =
                        random.nextInt(oddOneIn) == 0 ? ODD_PATTERNS[random.nextInt(ODD_PATTERNS.length)] : sample;
            }
        }
        return planes;
    }

    @Test
    void aBusyMegapixelIsCutForTwoCoresAndAFlatOneIsNot() throws IOException {
        Layout layout = new Layout(1200, 800, 1, 8);

        assertThat(tilesOf(TestPictures.noise(layout, 1))).isEqualTo(2);
        assertThat(tilesOf(TestPictures.flat(layout, 1))).isEqualTo(1);
    }

    private static int tilesOf(Planes planes) throws IOException {
        Picture picture = new Picture(Samples.of(planes), null, Metadata.NONE);
        return Intarsia.inspect(
                        Intarsia.encode(picture, EncodeOptions.lossless().withEffort(1)))
                .tileCount();
    }
}
