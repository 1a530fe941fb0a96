package org.intarsia.imageio.tiff;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.ReferencePrograms.python;
import static org.intarsia.imageio.ReferencePrograms.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.intarsia.ArrayLayout;
import org.intarsia.ArrayReader;
import org.intarsia.Axis;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.imageio.PictureFiles;
import org.intarsia.imageio.common.SampleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL, libtiff, ImageMagick and tifffile write files over a spread of their options, and read ours. */
class TiffDifferentialTest {
    private static final int WIDTH = 53;
    private static final int HEIGHT = 37;

    @TempDir
    Path folder;

    @Test
    void gdalSeesTheSamplesThatWeDo() throws IOException {
        script("gdal_writes.py");
        assertThat(stems()).hasSizeGreaterThan(100);
        for (String stem : stems()) {
            SampleArray array = read(stem);
            assertThat(array.toBytes()).as(stem).isEqualTo(bytes(stem + ".raw"));
            Files.write(folder.resolve(stem + ".back"), Tiffs.write(array));
        }
        assertThat(script("gdal_reads.py")).isEmpty();
    }

    @Test
    void gdalFindsCopiesAndCropsInTheirPlace() throws IOException {
        script("gdal_places.py");
        assertThat(stems()).hasSize(6);
        for (String stem : stems()) {
            byte[] coded =
                    Intarsia.encodeArray(read(stem), EncodeOptions.lossless().withEffort(1));
            Files.write(folder.resolve(stem + ".back"), Tiffs.write(ArrayReader.open(coded, DecodeOptions.DEFAULT)));
            DecodeOptions crop = DecodeOptions.DEFAULT.withCrop(10, 20, 24, 16);
            Files.write(folder.resolve(stem + ".crop"), Tiffs.write(ArrayReader.open(coded, crop)));
        }
        assertThat(script("gdal_places.py")).isEmpty();
    }

    @Test
    void tifffilesStacksKeepTheirShapesAndAxes() throws IOException {
        List<String> shapes = script("tifffile_stacks.py");
        assertThat(stems()).isNotEmpty().hasSameSizeAs(shapes);
        for (String stem : stems()) {
            SampleArray array = read(stem);
            assertThat(shapes)
                    .contains(stem + " " + Arrays.toString(array.layout().shape()));
            assertThat(array.toBytes()).as(stem).isEqualTo(bytes(stem + ".raw"));
            Files.write(folder.resolve(stem + ".back"), Tiffs.write(array));
        }
        assertThat(script("tifffile_stacks.py")).isEmpty();
        Axis t = new Axis('T', 2, "s");
        Axis z = new Axis('Z', 3, "um");
        Axis y = new Axis('Y', 0.5, "um");
        Axis x = new Axis('X', 0.25, "um");
        assertThat(read("imagej").metadata().axes()).containsExactly(t, z, new Axis('C'), y, x);
        assertThat(read("ome").metadata().axes()).containsExactly(t, new Axis('C'), z, y, x);
    }

    @Test
    void tifffileReadsTheOmeAndTheBigTiffThatWeMake() throws IOException {
        List<Axis> axes =
                List.of(new Axis('Z', 3, "mm"), new Axis('T'), new Axis('Y', 2, "um"), new Axis('X', 2, "um"));
        int[] values = new int[2 * 5 * 6 * 7];
        Arrays.setAll(values, i -> i - 100);
        SampleArray array = SampleArray.ofInts(ArrayLayout.of(SampleType.INT16, 2, 5, 6, 7), values)
                .withMetadata(Metadata.NONE.withAxes(axes));
        Files.write(folder.resolve("big.tif"), TiffStreamingTest.asBigTiff(array));
        assertThat(python(folder, """
                        import tifffile
                        file = tifffile.TiffFile('big.tif')
                        pixels = tifffile.xml2dict(file.ome_metadata)['OME']['Image']['Pixels']
                        print(file.is_bigtiff, file.series[0].axes, file.asarray().shape, file.asarray()[1, 0, 0, 1])
                        print(pixels['PhysicalSizeZ'], pixels['PhysicalSizeZUnit'], file.pages[0].tags['XResolution'].value)
                        """)).containsExactly("True ZTYX (2, 5, 6, 7) 111", "3.0 mm (5000, 1)");
        assertThat(read("big").metadata().axes()).isEqualTo(axes);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-c none -f lsb2msb",
                "-c lzw:2 -B -r 5",
                "-c lzw -f lsb2msb -t -w 16 -l 32",
                "-c zip:2 -p separate -r 1",
                "-c zip -8 -B -t -w 256 -l 256",
                "-c packbits -p separate -t -w 32 -l 16",
                "-c lzma:2 -f lsb2msb",
                "-c zstd:2:p19 -r 10"
            })
    void libtiffsColourIsRead(String options) throws IOException {
        byte[] samples = writeScene(3);
        run(folder, "raw2tiff -M -w " + WIDTH + " -l " + HEIGHT + " -b 3 -p rgb -c none scene.raw plain.tif");
        run(folder, "tiffcp " + options + " plain.tif made.tif");
        assertThat(read("made").toBytes()).isEqualTo(samples);
    }

    /** Every length of run up to 2700 in both colours, and then noise, which takes every mode. */
    @ParameterizedTest
    @ValueSource(
            strings = {"g3:1d", "g3:1d:fill -f lsb2msb", "g3:2d -r 99", "g3:2d:fill", "g4 -r 9999", "g4 -f lsb2msb -t"})
    void libtiffsFaxIsRead(String options) throws IOException {
        int width = 2704;
        int height = 400;
        byte[] header = ("P4 " + width + " " + height + "\n").getBytes(US_ASCII);
        byte[] file = Arrays.copyOf(header, header.length + width * height / 8);
        byte[] white = new byte[width * height];
        Random random = new Random(4);
        for (int i = 0; i < white.length; i++) {
            int y = i / width;
            int run = y < 128 ? y / 2 : (y / 2 - 63) * 64 + y % 7;
            boolean black =
                    y < 212 ? i % width < run == (y % 2 == 0) : random.nextInt(y - 210) == 0 ^ white[i - 1] == 0;
            white[i] = (byte) (black ? 0 : 1);
            file[header.length + i / 8] |= (byte) (black ? 0x80 >> (i % 8) : 0);
        }
        Files.write(folder.resolve("page.pbm"), file);
        run(folder, "ppm2tiff -c none page.pbm plain.tif");
        run(folder, "tiffcp -c " + options + " plain.tif made.tif");
        assertThat(Arrays.mismatch(read("made").toBytes(), white)).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,1", "2,2", "4,2", "4,4"})
    void subsampledYCbCrIsAsLibtiffShowsIt(int across, int down) throws IOException {
        byte[] units = new byte[(across * down + 2) * 8 * 8];
        new Random(across).nextBytes(units);
        Tiffs page = Tiffs.page(8 * across - across / 2, 8 * down - down / 2, units)
                .with(262, 6)
                .with(277, 3);
        Files.write(folder.resolve("made.tif"), page.with(530, across, down).file());
        run(folder, "tiff2rgba -n -c none made.tif shown.tif");
        assertClose(read("made").readPicture(0), read("shown").readPicture(0), 1);
    }

    @ParameterizedTest
    @CsvSource({
        "4, 0, -compress lzw",
        "4, 0, -depth 16 -define tiff:endian=msb -interlace plane -compress zip",
        "4, 0, -depth 4 -interlace plane",
        "4, 1, -colors 50",
        "4, 1, -channel A -threshold 50% +channel -colors 50",
        "4, 0, -colorspace gray -depth 16 -define tiff:tile-geometry=16x16",
        "4, 1, -define tiff:alpha=associated",
        "4, 1, -colorspace cmyk",
        "3, 1, -colorspace cmyk -depth 16",
        "3, 1, -colors 13 -compress rle",
        "3, 0, -depth 10 -define tiff:fill-order=lsb",
        "3, 0, -depth 14 -interlace plane",
        "3, 0, -colorspace gray -depth 2",
        "3, 0, -colorspace gray -define quantum:polarity=min-is-white",
        "3, 0, -monochrome -compress group4",
        "3, 0, -monochrome -compress fax",
        "3, 0, -compress jpeg",
        "3, 2, -colorspace ycbcr",
        "3, 2, -colorspace gray -type truecolor -colorspace lab",
        "3, 0, -orient top-right",
        "3, 0, -orient bottom-right",
        "3, 0, -orient bottom-left",
        "3, 0, -orient left-top",
        "3, 0, -orient right-top",
        "3, 0, -orient right-bottom",
        "3, 0, -orient left-bottom"
    })
    void imageMagickShowsWhatWeDo(int channels, int levels, String options) throws IOException {
        writeScene(channels);
        String raw = (channels == 3 ? "rgb" : "rgba") + ":scene.raw";
        run(folder, "convert -size " + WIDTH + "x" + HEIGHT + " -depth 8 " + raw + " " + options + " made.tif");
        run(folder, "convert made.tif -auto-orient -colorspace sRGB -strip PNG64:shown.png");
        assertClose(PictureFiles.read(bytes("made.tif")), PictureFiles.read(bytes("shown.png")), levels);
    }

    /** Compares how two pictures look, to so many 8-bit levels; to within rounding at 16 bits if that is 0. */
    private static void assertClose(Picture ours, Picture theirs, int levels) {
        int[] found = rgba16(ours);
        int[] expected = rgba16(theirs);
        assertThat(found).hasSameSizeAs(expected);
        int worst = 0;
        for (int i = 0; i < found.length; i++) {
            worst = Math.max(worst, Math.abs(found[i] - expected[i]));
        }
        assertThat(worst).isLessThanOrEqualTo(Math.max(1, 257 * levels));
    }

    private static int[] rgba16(Picture picture) {
        Picture wide = SampleRange.scaled(picture.expandPalette(), 16);
        int channels = wide.channels();
        int[] samples = wide.toInts();
        int[] rgba = new int[4 * wide.width() * wide.height()];
        for (int i = 0; i < rgba.length; i++) {
            int channel = i % 4 == 3 ? channels - 1 : channels > 2 ? i % 4 : 0;
            rgba[i] = i % 4 == 3 && channels % 2 == 1 ? 0xFFFF : samples[i / 4 * channels + channel];
        }
        return rgba;
    }

    private byte[] writeScene(int channels) throws IOException {
        byte[] samples = new byte[WIDTH * HEIGHT * channels];
        new Random(channels).nextBytes(samples);
        Arrays.fill(samples, samples.length / 2, samples.length - 500, (byte) 0xFF);
        Files.write(folder.resolve("scene.raw"), samples);
        return samples;
    }

    private List<String> script(String name) throws IOException {
        try (InputStream text = TiffDifferentialTest.class.getResourceAsStream(name)) {
            return python(folder, new String(text.readAllBytes(), UTF_8));
        }
    }

    private List<String> stems() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".tif"))
                    .map(name -> name.substring(0, name.length() - ".tif".length()))
                    .toList();
        }
    }

    private SampleArray read(String stem) throws IOException {
        return Tiffs.read(bytes(stem + ".tif"));
    }

    private byte[] bytes(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name));
    }
}
