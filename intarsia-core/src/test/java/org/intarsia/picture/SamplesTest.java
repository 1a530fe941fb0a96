package org.intarsia.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32})
    void cropsAndPastesAgreeWithThoseOfPlanes(int bits) {
        Samples picture = numbered(new Layout(11, 7, 3, bits));
        Area area = new Area(2, 1, 6, 5);
        assertThat(picture.crop(area).read()).isEqualTo(picture.read().crop(area));

        Samples pasted = picture.copy();
        Samples written = picture.copy();
        pasted.paste(picture.crop(area), 8, -2);
        written.write(picture.read(area), 8, -2);
        assertThat(pasted).isEqualTo(written).isNotEqualTo(picture);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 32})
    void aMatchEndsAtThePixelInWhichAnyChannelDiffers(int bits) {
        Samples picture = new Samples(new Layout(40, 2, 3, bits));
        picture.set(3 * 65 + 2, 1);
        assertThat(picture.matchLength(41, 0, 39)).isEqualTo(24);
        assertThat(picture.matchLength(41, 0, 10)).isEqualTo(10);
    }

    @Test
    void oneIndexPastAPaletteOfAnyLengthIsFound() {
        for (int length = 1; length < 256; length++) {
            int[] palette = new int[length];
            Samples indices = Samples.of(TestPictures.flat(new Layout(100, 50, 1, 8), length - 1));
            Palettes.check(indices, palette);
            indices.set(length * 19, length % 2 == 0 ? length : 255);
            assertThatIllegalArgumentException().isThrownBy(() -> Palettes.check(indices, palette));
        }
    }

    private static Samples numbered(Layout layout) {
        Samples samples = new Samples(layout);
        for (int i = 0; i < samples.count(); i++) {
            samples.set(i, i * 0x9E3779B1 & layout.maxValue());
        }
        return samples;
    }
}
