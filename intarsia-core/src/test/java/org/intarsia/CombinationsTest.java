package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Any segmenter works with any contour code and any interior model, through the API. */
class CombinationsTest {
    private static final int WIDTH = 24;
    private static final int HEIGHT = 18;
    private static final double PSNR = 27;

    /** An interior model, and the coder that a file names for it. */
    private record Interior(String coder, EncodeOptions options) {}

    @ParameterizedTest
    @EnumSource
    void everyContourCodeAndInteriorModelWritesAFileThatMeetsItsTarget(Segmenter segmenter) throws IntarsiaException {
        int trial = 0;
        for (Contour contour : List.of(Contour.STROKE, Contour.CHAIN, Contour.CONTEXT, Contour.POLYGON)) {
            for (Interior interior : interiors(trial)) {
                Layout layout = new Layout(WIDTH, HEIGHT, trial++ % 3 == 0 ? 3 : 1, 8);
                Picture picture = new Picture(Samples.of(TestPictures.scene(layout, 0.01, 3)), null, Metadata.NONE);
                byte[] file = Intarsia.encode(
                        picture,
                        interior.options.withSegmenter(segmenter).withRegions(8).withContour(contour));
                String what = interior.coder + " with " + contour;
                long error = Intarsia.decode(file)
                        .samples()
                        .read()
                        .squaredError(picture.samples().read());
                assertThat(10 * Math.log10(255.0 * 255 * layout.pixels() * layout.channels() / (double) error))
                        .as(what)
                        .isGreaterThanOrEqualTo(PSNR);
                assertThat(Intarsia.inspect(file).coders())
                        .as(what)
                        .containsEntry("coder", List.of(interior.coder))
                        .containsEntry("contour", List.of(contour.name().toLowerCase(Locale.ROOT)));
            }
        }
    }

    @Test
    void eitherSmootherMakesTheContoursOfANoisyPictureCheaper() throws IntarsiaException {
        Picture picture =
                new Picture(Samples.of(TestPictures.scene(new Layout(64, 64, 1, 8), 0.2, 3)), null, Metadata.NONE);
        EncodeOptions options =
                EncodeOptions.quality(5).withMethod(Method.SMOOTH).withRegions(30);
        Map<Smoother, Long> bytes = new EnumMap<>(Smoother.class);
        for (Smoother smoother : Smoother.values()) {
            byte[] file = Intarsia.encode(picture, options.withSmoother(smoother));
            bytes.put(smoother, Intarsia.inspect(file).layers().get("contours"));
        }

        assertThat(bytes.get(Smoother.NONE))
                .isGreaterThan(bytes.get(Smoother.RASTER_BREAK))
                .isGreaterThan(bytes.get(Smoother.ROUTING));
        assertThat(Intarsia.encode(picture, options))
                .isEqualTo(Intarsia.encode(picture, options.withSmoother(Smoother.ROUTING)))
                .isNotEqualTo(Intarsia.encode(picture, options.withSmoother(Smoother.RASTER_BREAK)));
    }

    @ParameterizedTest
    @EnumSource
    void everyKindOfSampleIsSegmented(Segmenter segmenter) {
        int[] halves = IntStream.range(0, 64 * 48).map(i -> i % 64 / 32).toArray();
        float[] depths = new float[halves.length];
        for (int i = 0; i < depths.length; i++) {
            depths[i] = halves[i] == 0 ? 1e30f : i / 64 < 24 ? Float.NaN : -1e30f;
        }
        int[] onlyAlpha = IntStream.range(0, 2 * halves.length)
                .map(i -> i % 2 * halves[i / 2] * 255)
                .toArray();
        for (Picture picture : List.of(
                Picture.ofFloats(64, 48, 1, depths),
                Picture.ofInts(
                        64, 48, 1, 32, Arrays.stream(halves).map(half -> -half).toArray()),
                Picture.ofInts(
                        64,
                        48,
                        1,
                        16,
                        Arrays.stream(halves).map(half -> 900 + half).toArray()),
                Picture.ofInts(64, 48, 1, 1, halves).withPalette(new int[] {0xFFFF0000, 0xFF0000FF}),
                Picture.ofInts(64, 48, 2, 8, onlyAlpha))) {
            int[] labels = Intarsia.segment(
                            picture,
                            SegmentOptions.DEFAULT.withSegmenter(segmenter).withRegions(2))
                    .labels();
            assertThat(labels).as(picture.toString()).isEqualTo(halves);
        }
    }

    @Test
    void aRectangleIsFourVerticesAndTwoTriangles() {
        Polygons polygons = Polygons.of(Partition.of(3, 2, new int[] {7, 7, 7, 7, 7, 7}), 0);
        assertThat(polygons.count()).isOne();
        assertThat(polygons.label(0)).isEqualTo(7);
        assertThat(polygons.rings(0)).containsExactly(new int[] {0, 0, 3, 0, 3, 2, 0, 2});
        assertThat(polygons.triangles()).containsExactly(0, 0, 3, 0, 3, 2, 0, 0, 3, 2, 0, 2);
        assertThatIllegalArgumentException().isThrownBy(() -> Polygons.of(Partition.of(1, 1, new int[1]), Double.NaN));
    }

    /** A model's variants take turns. The turn moves on by five, so that each variant meets every segmenter. */
    private static List<Interior> interiors(int turn) {
        EncodeOptions target = EncodeOptions.psnr(PSNR).withEffort(3);
        EncodeOptions smooth = target.withMethod(Method.SMOOTH);
        return List.of(
                new Interior("smooth", smooth),
                new Interior("dirichlet", smooth.withSurface(Surface.DIRICHLET).withRim(pick(Rim.values(), turn))),
                new Interior("block", target.withMethod(Method.BLOCK).withBoundary(pick(Boundary.values(), turn))),
                new Interior("basis", target.withMethod(Method.BASIS).withBasis(pick(Basis.values(), turn))),
                new Interior("pursuit", target.withMethod(Method.PURSUIT)));
    }

    private static <T> T pick(T[] variants, int turn) {
        return variants[turn % variants.length];
    }
}
