package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.intarsia.Picture;
import org.intarsia.imageio.common.SampleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ImageMagick writes small files over a spread of its options, and our samples must be those that it reads back. */
class ImageMagickTest {
    /** A file, its options, and how many of 255 levels two right readers may differ by. */
    private record Variant(String file, String options, int tolerance) {}

    private static final List<Variant> VARIANTS = List.of(
            new Variant("bmp:alpha.bmp", "", 0),
            new Variant("bmp3:rgb.bmp", "-alpha off", 0),
            new Variant("bmp2:os2.bmp", "-alpha off -colors 9", 0),
            new Variant("bmp3:runs.bmp", "-alpha off -colors 99 -compress RLE", 0),
            new Variant("bmp3:sixteen.bmp", "-alpha off -colors 9 -compress None", 0),
            new Variant("bmp3:bits.bmp", "-alpha off -monochrome", 0),
            new Variant("bmp:565.bmp", "-alpha off -define bmp:subtype=RGB565", 1),
            new Variant("bmp:555.bmp", "-alpha off -define bmp:subtype=RGB555", 1),
            new Variant("png64:deep.png", "-interlace PNG", 0),
            new Variant("png8:indexed.png", "", 0),
            new Variant("png:grey.png", "-alpha off -type Grayscale -depth 2", 0),
            new Variant("gif:interlaced.gif", "-alpha off -interlace GIF", 0),
            new Variant("pam:alpha.pam", "", 0),
            new Variant("ppm:text.ppm", "-alpha off -compress None", 0),
            new Variant("pbm:bits.pbm", "-alpha off -monochrome", 0),
            new Variant("jpg:full.jpg", "-alpha off -sampling-factor 1x1 -interlace JPEG", 2),
            new Variant("jpg:grey.jpg", "-alpha off -type Grayscale", 1));

    @Test
    void ourSamplesAreImageMagicks(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("source.png"), Fixtures.written(Fixtures.noise(21, 11, 4, 8), Format.PNG));
        for (Variant variant : VARIANTS) {
            String name = variant.file.substring(variant.file.indexOf(':') + 1);
            ReferencePrograms.run(folder, "convert source.png " + variant.options + " " + variant.file);
            ReferencePrograms.run(folder, "convert " + name + " -depth 8 rgba:truth");

            int[] truth = Picture.ofBytes(21, 11, 4, 8, Files.readAllBytes(folder.resolve("truth")))
                    .toInts();
            Picture ours = PictureFiles.read(Files.readAllBytes(folder.resolve(name)));

            assertThat(Fixtures.largestError(rgba(ours), truth)).as(name).isLessThanOrEqualTo(variant.tolerance);
        }
    }

    private static int[] rgba(Picture picture) {
        Picture colours = SampleRange.scaled(picture.expandPalette(), 8);
        int channels = colours.channels();
        int[] samples = colours.toInts();
        int[] rgba = new int[samples.length / channels * 4];
        Arrays.setAll(rgba, i -> {
            if (i % 4 == 3) {
                return channels % 2 == 0 ? samples[i / 4 * channels + channels - 1] : 255;
            }
            return samples[i / 4 * channels + (channels < 3 ? 0 : i % 4)];
        });
        return rgba;
    }
}
