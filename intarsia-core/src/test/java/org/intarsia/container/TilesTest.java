package org.intarsia.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.intarsia.encode.FileEncoder;
import org.intarsia.encode.Plan;
import org.intarsia.encode.Target;
import org.intarsia.entropy.BadDataException;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.Workers;
import org.junit.jupiter.api.Test;

class TilesTest {
    private static final Layout LAYOUT = new Layout(150, 140, 1, 8);

    private static byte[] encode(Target target) {
        Content content = new Content(Samples.of(TestPictures.scene(LAYOUT, 0.02, 1)));
        return FileEncoder.encode(content, new Plan(target, Settings.DEFAULT, null, Map.of(), 0, 64), Workers.SERIAL)
                .bytes();
    }

    private static Planes decode(byte[] file, Area crop, int scale) {
        return new FileDecoder(file, Long.MAX_VALUE, 0)
                .decode(crop, scale, Workers.SERIAL)
                .samples()
                .read();
    }

    @Property(tries = 200, seed = "1")
    void tilesCoverThePictureWithinTheirBound(
            @ForAll @IntRange(min = 1, max = 40_000) int width, @ForAll @IntRange(min = 1, max = 6000) int height) {
        Tiling tiling = Tiling.balanced(width, height, 1 << 20);
        long covered = 0;
        for (int index = 0; index < tiling.count(); index++) {
            Area tile = tiling.tile(index);
            assertThat(tile.width() * tile.height()).isBetween(1, 1 << 20);
            assertThat((tile.x() | tile.y()) % Tiling.UNIT).isZero();
            covered += (long) tile.width() * tile.height();
        }
        assertThat(covered).isEqualTo((long) width * height);
    }

    @Test
    void aCropAtAnyScaleEqualsThatPartOfTheWhole() {
        Random random = new Random(2);
        for (Target target : List.of(Target.EXACT, new Target(Target.Kind.QUALITY, 8))) {
            byte[] file = encode(target);
            Planes whole = decode(file, LAYOUT.area(), 1);
            for (int trial = 0; trial < 24; trial++) {
                int scale = 1 << (trial % 4);
                Area crop = new Area(
                                random.nextInt(130),
                                random.nextInt(130),
                                8 + random.nextInt(60),
                                8 + random.nextInt(60))
                        .intersect(LAYOUT.area());
                int x = (crop.x() + scale - 1) / scale * scale;
                int y = (crop.y() + scale - 1) / scale * scale;
                assertThat(decode(file, crop, scale))
                        .isEqualTo(whole.crop(new Area(x, y, crop.right() - x, crop.bottom() - y))
                                .subsample(scale));
            }
        }
    }

    @Test
    void aCropReadsOnlyItsTiles() {
        byte[] file = encode(Target.EXACT);
        Container container = Container.of(StoredFile.of(file));
        List<Section> sections = new ArrayList<>(container.sections());
        sections.set(sections.size() - 1, new Section(Section.PALETTE - 1, new byte[0]));
        byte[] lastTileUnreadable = new Container(container.header(), sections).write();

        Area corner = new Area(0, 0, 100, 100);
        assertThat(decode(lastTileUnreadable, corner, 1)).isEqualTo(decode(file, corner, 1));
        assertThatExceptionOfType(BadDataException.class)
                .isThrownBy(() -> decode(lastTileUnreadable, LAYOUT.area(), 1))
                .withMessageContaining("newer version");
    }

    @Test
    void anUnknownSectionIsSkippedOnlyIfItIsOptional() {
        byte[] file = encode(Target.EXACT);
        assertThat(decode(withSection(file, 200), LAYOUT.area(), 1)).isEqualTo(decode(file, LAYOUT.area(), 1));
        assertThatExceptionOfType(BadDataException.class)
                .isThrownBy(() -> decode(withSection(file, 100), LAYOUT.area(), 1))
                .withMessageContaining("newer version");
    }

    private static byte[] withSection(byte[] file, int tag) {
        Container container = Container.of(StoredFile.of(file));
        List<Section> sections = new ArrayList<>(container.sections());
        sections.add(1, new Section(tag, new byte[] {1, 2, 3}));
        return new Container(container.header(), sections).write();
    }

    @Test
    void aSmallJumpAtASeamBecomesARampAndALargeOneStays() {
        Layout layout = new Layout(128, 2, 1, 8);
        int[] values = new int[256];
        Arrays.setAll(values, i -> i % 128 < 64 ? 100 : i < 128 ? 106 : 160);
        Samples samples = Samples.of(new Planes(layout, values.clone()));
        new Seams(Tiling.square(128, 2, 64), 12).hide(samples, layout.area());
        for (int x = 1; x < 128; x++) {
            assertThat(samples.get(x) - samples.get(x - 1)).isBetween(0, 1);
            assertThat(samples.get(128 + x)).isEqualTo(values[128 + x]);
        }
    }
}
