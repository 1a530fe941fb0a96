package org.intarsia.imageio.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.MemoryChannel;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.Framing;
import org.intarsia.imageio.tiff.directory.TiffFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TiffStreamingTest {
    @Property(seed = "7", tries = 60)
    void anyArrayComesBackFromEitherFraming(
            @ForAll SampleType type, @ForAll @IntRange(min = 1, max = 6) int channels, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        ArrayLayout layout = ArrayLayout.ofFrame(type, 1 + random.nextInt(20), 1 + random.nextInt(9), channels)
                .withFrameAxes(random.ints(random.nextInt(4), 1, 4).toArray());
        SampleArray array = noise(layout, random);
        assertThat(Tiffs.read(Tiffs.write(array))).isEqualTo(array);
        assertThat(asBigTiff(array)).startsWith('I', 'I', '+');
        assertThat(Tiffs.read(asBigTiff(array))).isEqualTo(array);
    }

    @Property(seed = "8", tries = 40)
    void aRegionOfATurnedPageIsThatPartOfTheWhole(
            @ForAll @IntRange(min = 1, max = 8) int orientation, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] tiles = new byte[4 * 2 * 256];
        random.nextBytes(tiles);
        int[] offsets = new int[8];
        Arrays.setAll(offsets, i -> 8 + 256 * i);
        byte[] file = Tiffs.page(25, 19, tiles)
                .with(277, 2)
                .with(284, 2)
                .with(322, 16)
                .with(323, 16)
                .with(324, offsets)
                .with(325, 256, 256, 256, 256, 256, 256, 256, 256)
                .with(274, orientation)
                .file();
        assertRegionsAgree(Tiffs.open(file, Request.ONLY_FRAME, new ArrayList<>()), Tiffs.read(file), random);
    }

    @Test
    void oneLongStripIsReadInAnyOrder() throws IOException {
        ArrayLayout layout = ArrayLayout.of(SampleType.UINT8, 2500, 1000);
        byte[] samples = new byte[2500 * 1000];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) (i / 1000 + i % 1000 / 300);
        }
        ByteArrayOutputStream strip = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(strip)) {
            out.write(samples);
        }
        byte[] file = Tiffs.page(1000, 2500, strip.toByteArray()).with(259, 8).file();
        ArraySource source = Tiffs.open(file, Request.ONLY_FRAME, new ArrayList<>());
        assertRegionsAgree(source, SampleArray.ofBytes(layout, samples), new Random(1));
    }

    @Test
    void aLargePageIsWrittenInTilesAndTheLimitGuardsOnlyWhatIsHeld() throws IOException {
        ArraySource stripes = new ArraySource() {
            @Override
            public ArrayLayout layout() {
                return ArrayLayout.of(SampleType.UINT8, 8200, 8195);
            }

            @Override
            public byte[] read(int frame, int x, int y, int width, int height) {
                byte[] samples = new byte[width * height];
                for (int row = 0; row < height; row++) {
                    Arrays.fill(samples, row * width, (row + 1) * width, (byte) ((y + row) / 3));
                    samples[(row + 1) * width - 1] = 7;
                }
                return samples;
            }
        };
        MemoryChannel file = new MemoryChannel();
        TiffWriter.write(stripes, file, Notice.IGNORE);
        assertThat(new TiffFile(file).first().number(322, 0)).isEqualTo(256);
        ArraySource read =
                TiffReader.open(file, new Request(new Limits(1 << 16, 100), Request.ONLY_FRAME, Notice.IGNORE));
        assertThat(read.read(0, 8100, 8100, 95, 100)).isEqualTo(stripes.read(0, 8100, 8100, 95, 100));
        assertThatThrownBy(() -> read.read(0)).hasMessageContaining("over the limit");
    }

    @Test
    void aStreamGetsAllThatDidNotFitInMemory() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Spool spool = new Spool(2)) {
            spool.write(new byte[] {0, 0, 3});
            spool.write(new byte[] {4, 5});
            spool.write(6);
            spool.drain(new byte[] {1, 2}, out);
        }
        assertThat(out.toByteArray()).containsExactly(1, 2, 3, 4, 5, 6);
    }

    @Test
    void offsetsBeyondFourGigabytesKeepAllTheirBits() throws IOException {
        Directory directory = new Directory();
        directory.putLongs(273, 16, 5_000_000_000L);
        Framing big = new Framing(ByteOrder.BIG_ENDIAN, true);
        byte[] bytes = directory.toBytes(big, 16, 6_000_000_000L);
        // One entry: tag, type LONG8, two values at byte 52; the next directory; the values.
        assertThat(HexFormat.of().formatHex(bytes))
                .isEqualTo("0000000000000001" + "01110010" + "0000000000000002" + "0000000000000034"
                        + "0000000165a0bc00" + "0000000000000010" + "000000012a05f200");
    }

    @Test
    void aFailingFileIsNotCalledDamaged(@TempDir Path folder) throws IOException {
        byte[] file = Tiffs.write(noise(ArrayLayout.of(SampleType.UINT8, 400, 400), new Random(2)));
        ArraySource source;
        try (SeekableByteChannel channel = Files.newByteChannel(Files.write(folder.resolve("a.tif"), file))) {
            source = TiffReader.open(channel, new Request(Limits.DEFAULT, 0, Notice.IGNORE));
        }
        assertThatThrownBy(() -> source.read(0)).isInstanceOf(ClosedChannelException.class);
    }

    /** The file that the writer makes when it has passed the size of classic TIFF. */
    static byte[] asBigTiff(ArraySource array) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] header = new TiffWriter(array, Notice.IGNORE).writeBody(body, 0);
        byte[] file = body.toByteArray();
        System.arraycopy(header, 0, file, 0, header.length);
        return file;
    }

    private static void assertRegionsAgree(ArraySource source, SampleArray whole, Random random) throws IOException {
        ArrayLayout layout = whole.layout();
        for (int trial = 0; trial < 12; trial++) {
            int x = random.nextInt(layout.width());
            int y = random.nextInt(layout.height());
            int width = 1 + random.nextInt(layout.width() - x);
            int height = 1 + random.nextInt(Math.min(200, layout.height() - y));
            assertThat(Arrays.mismatch(source.read(0, x, y, width, height), whole.read(0, x, y, width, height)))
                    .isEqualTo(-1);
        }
    }

    private static SampleArray noise(ArrayLayout layout, Random random) {
        byte[] samples = new byte[layout.frames() * layout.width() * layout.height() * layout.pixelBytes()];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) random.nextInt(layout.type() == SampleType.BOOL ? 2 : 256);
        }
        return SampleArray.ofBytes(layout, samples);
    }
}
