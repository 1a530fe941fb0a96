package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.noise;
import static org.intarsia.imageio.Fixtures.readByJdk;
import static org.intarsia.imageio.Fixtures.writtenByJdk;
import static org.intarsia.imageio.PngParts.chunk;
import static org.intarsia.imageio.PngParts.png;
import static org.intarsia.imageio.PngParts.zlib;

import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.imageio.common.MemoryChannel;
import org.intarsia.imageio.stack.NaturalOrder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayFilesTest {
    private static final int SIDE = 3000;

    /** Room for a band of a large picture, but not for all of it. */
    private static final Limits BANDS = new Limits(5_000_000, 1000);

    private final Heard heard = new Heard();

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aLargePngIsReadAndWrittenInBands(int colourType) throws IOException {
        byte[] rows = new byte[SIDE * (SIDE + 1)];
        for (int y = 0; y < SIDE; y++) {
            rows[y * (SIDE + 1) + 1 + y] = (byte) (1 + y / 100);
        }
        // A colour key, or a palette that the last rows outgrow.
        byte[] extra = colourType == 0 ? chunk("tRNS", bytes(0, 0)) : chunk("PLTE", bytes(1, 2, 3));
        byte[] file = png(SIDE, SIDE, 8, colourType, extra, chunk("IDAT", zlib(rows)));
        ByteArrayOutputStream copy = new ByteArrayOutputStream();

        try (ArraySource source = ArrayFiles.open(file, BANDS, heard)) {
            assertThat(source.read(0, 2999, 2999, 1, 1)).startsWith(30);
            assertThat(source.read(0, 150, 150, 1, 1)).startsWith(2);
            assertThatThrownBy(() -> source.read(0)).hasMessageContaining("--max-pixels");
            ArrayFiles.write(source, Format.PNG, copy, heard);
        }

        assertThat(copy.toByteArray()[25]).isEqualTo((byte) colourType);
        Raster back = readByJdk("png", copy.toByteArray()).getRaster();
        for (int y = 1; y < SIDE; y++) {
            assertThat(back.getSamples(y - 1, y, 2, 1, 0, new int[2])).containsExactly(0, 1 + y / 100);
        }
    }

    @Test
    void anAnimationIsAStackOnlyWhenAskedFor() throws IOException {
        int[] colours = {0xFF102030, 0xFF405060, 0xFF708090, 0xFFA0B0C0};
        Picture first = noise(8, 6, 1, 2).withPalette(colours);
        Picture second = Picture.ofInts(8, 6, 1, 2, new int[48]).withPalette(colours);
        byte[] gif = writtenByJdk("gif", param -> {}, BufferedImages.toImage(first), BufferedImages.toImage(second));

        assertThatThrownBy(() -> ArrayFiles.open(gif, Limits.DEFAULT, heard))
                .hasMessageContainingAll("2 frames", "--stack");
        try (ArraySource stack = ArrayFiles.openStack(new MemoryChannel(gif), Limits.DEFAULT, heard)) {
            assertThat(stack.readPicture(1)).isEqualTo(second.expandPalette());
            assertThat(stack.readPicture(0)).isEqualTo(first.expandPalette());
        }
        assertThat(heard.messages).singleElement().asString().contains("timing");
    }

    @Test
    void framesGoToAFolderAndComeBackInTheirOrder(@TempDir Path folder) throws IOException {
        long[] values = new Random(1).longs(11 * 30, -999, 999).toArray();
        SampleArray volume = SampleArray.ofLongs(ArrayLayout.of(SampleType.INT16, 11, 5, 6), values);

        ArrayFiles.writeFrames(volume, folder, heard);

        assertThat(folder.resolve("07.tiff")).exists();
        try (ArraySource back = ArrayFiles.open(folder)) {
            assertThat(back.layout()).isEqualTo(volume.layout());
            assertThat(SampleArray.copyOf(back).toLongs()).isEqualTo(values);
        }
    }

    @Test
    void namesAreOrderedAsPeopleCount() {
        List<Path> ordered = Stream.of(
                        "2", "a/9", "a/10", "a1", "B", "t01", "t1", "t1a", "t2", "t10", "t99999999999999999999")
                .map(Path::of)
                .toList();
        List<Path> shuffled = new ArrayList<>(ordered);
        Collections.shuffle(shuffled, new Random(1));

        assertThat(shuffled.stream().sorted(NaturalOrder::compare).toList()).isEqualTo(ordered);
    }
}
