package org.intarsia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.intarsia.encode.ExactAlternative;
import org.intarsia.encode.Plan;
import org.intarsia.encode.Target;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Pictures that a transform codes badly and an exact coder well. */
class NeverLargerThanExactTest {
    private static final int SIDE = 72;
    private static final int EFFORT = 2;
    private static final int[] NOISE =
            new Random(1).ints(3 * SIDE * SIDE, 0, 256).toArray();
    private static final Picture CHECKERBOARD = grey((x, y) -> (x + y) % 2 * 255);

    private static Picture grey(IntBinaryOperator sample) {
        return picture(1, 8, (pixel, c) -> sample.applyAsInt(pixel % SIDE, pixel / SIDE));
    }

    private static Picture picture(int channels, int bits, IntBinaryOperator sample) {
        int[] samples = new int[SIDE * SIDE * channels];
        Arrays.setAll(samples, i -> sample.applyAsInt(i / channels, i % channels));
        return Picture.ofInts(SIDE, SIDE, channels, bits, samples);
    }

    static Stream<Named<Picture>> pictures() {
        int[] palette =
                new Random(2).ints(16).map(colour -> colour | 0xFF000000).toArray();
        return Stream.of(
                Named.of("checkerboard", CHECKERBOARD),
                Named.of("dither", grey((x, y) -> NOISE[y * SIDE + x] < 3 * x ? 255 : 0)),
                Named.of("wrapping ramp", grey((x, y) -> (37 * x + 91 * y) % 256)),
                Named.of("tiled noise", picture(3, 8, (i, c) -> NOISE[3 * (i / SIDE % 11 * 13 + i % SIDE % 13) + c])),
                Named.of(
                        "enlarged noise", picture(3, 8, (i, c) -> NOISE[3 * (i / SIDE / 3 * SIDE + i % SIDE / 3) + c])),
                Named.of("few deep levels", picture(3, 16, (i, c) -> NOISE[3 * i + c] % 3 * 30_000)),
                Named.of("false colour", picture(3, 8, (i, c) -> NOISE[3 * (i % SIDE / 2 + NOISE[i] % 4) + c])),
                Named.of("palette", picture(1, 4, (i, c) -> NOISE[i] % 16).withPalette(palette)),
                Named.of("one pixel", Picture.ofInts(1, 1, 3, 8, new int[] {9, 200, 77})));
    }

    @ParameterizedTest
    @MethodSource("pictures")
    void noTargetGivesALargerFile(Picture picture) throws IOException {
        int exact = Intarsia.encode(picture, EncodeOptions.lossless().withEffort(EFFORT)).length;
        for (EncodeOptions target : List.of(
                EncodeOptions.quality(30),
                EncodeOptions.quality(90).withTune(Tune.LOOK),
                EncodeOptions.psnr(35),
                EncodeOptions.bitsPerPixel(400))) {
            assertThat(Intarsia.encode(picture, target.withEffort(EFFORT))).hasSizeLessThanOrEqualTo(exact);
        }
        Picture fitted = Intarsia.decode(
                Intarsia.encode(picture, EncodeOptions.bytes(exact).withEffort(EFFORT)));
        assertThat(fitted.expandPalette()).isEqualTo(picture.expandPalette());
    }

    @Test
    void norDoesAStreamOfPackets() {
        EncodeOptions exact = EncodeOptions.lossless().withEffort(EFFORT).withPacketSize(256);
        Picture dither = grey((x, y) -> NOISE[y * SIDE + x] % 2 * 255);
        assertThat(Intarsia.encode(
                        dither, EncodeOptions.quality(80).withEffort(EFFORT).withPacketSize(256)))
                .hasSizeLessThanOrEqualTo(Intarsia.encode(dither, exact).length);
    }

    @Test
    void aPhotographDoesNotWaitForItsExactFile() {
        Samples photograph = Samples.of(TestPictures.photograph(new Layout(128, 64, 3, 8), 1));
        byte[] lossy = Intarsia.encode(new Picture(photograph, null, Metadata.NONE), EncodeOptions.quality(75));
        Plan plan = new Plan(new Target(Target.Kind.QUALITY, 75), Settings.DEFAULT);
        assertThat(ExactAlternative.mayFitIn(lossy.length, photograph, plan)).isFalse();
    }
}
