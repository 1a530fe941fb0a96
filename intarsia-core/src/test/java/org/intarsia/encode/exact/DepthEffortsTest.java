package org.intarsia.encode.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.junit.jupiter.api.Test;

class DepthEffortsTest {
    private static final int WIDTH = 200;
    private static final int HEIGHT = 120;

    @Test
    void eachStepOfTheLadderMakesASmallerFile() {
        Planes map = sensed(1);
        List<CodedTile> steps = IntStream.of(1, 2, 3, 5, 7)
                .mapToObj(effort -> ExactEncoder.encode(map, Settings.DEFAULT.withEffort(effort)))
                .toList();

        assertThat(steps)
                .extracting(CodedTile::coder)
                .containsExactly(CoderId.FAST, CoderId.FAST, CoderId.FAST, CoderId.FAST_DEPTH, CoderId.DEPTH);
        assertThat(steps.stream().map(step -> -step.payload().length).toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void stacksAndBoundsTakeTheFastCodersToo() {
        Planes stack = sensed(3);
        for (int effort : new int[] {1, 3, 5}) {
            Settings settings = Settings.DEFAULT
                    .withEffort(effort)
                    .withFrames(3)
                    .with(Option.MAX_ERROR, 2)
                    .with(Option.NO_DATA, 0);
            CodedTile coded = ExactEncoder.encode(stack, settings);

            assertThat(coded.coder()).isEqualTo(effort < 5 ? CoderId.FAST : CoderId.FAST_DEPTH);
            int[] decoded = coded.decoded().plane(0);
            assertThat(IntStream.range(0, decoded.length)
                            .map(i -> Math.abs(decoded[i] - stack.plane(0)[i]))
                            .max())
                    .hasValue(2);
        }
    }

    @Test
    void framesShareWhatTheModelsHaveLearnt() {
        for (int effort : new int[] {3, 5}) {
            Settings settings = Settings.DEFAULT.withEffort(effort);
            int alone = ExactEncoder.encode(sensed(1), settings).payload().length;

            assertThat(ExactEncoder.encode(sensed(4), settings.withFrames(4)).payload().length)
                    .isLessThan((int) (0.99 * 4 * alone));
        }
    }

    /** Frames of a ribbed, noisy slope with a band of holes, laid end to end. */
    private static Planes sensed(int frames) {
        Random random = new Random(1);
        Planes map = new Planes(new Layout(WIDTH, frames * HEIGHT, 1, 16));
        Arrays.setAll(map.plane(0), i -> {
            int x = i % WIDTH;
            int y = i / WIDTH % HEIGHT;
            return (x + y / 4) % 50 < 4
                    ? 0
                    : (int) (2000 + 1.3 * x + x % 3 * 4 + 0.7 * Math.abs(y - HEIGHT / 2) + random.nextGaussian() / 2);
        });
        return map;
    }
}
