package org.intarsia.coder.quick.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.intarsia.coder.quick.PredictionDecoder;
import org.intarsia.coder.quick.TokenReader;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.ExactCoderContract;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TestPictures;
import org.intarsia.tile.TileDecoder;
import org.junit.jupiter.api.Test;

class PredictionCoderTest extends ExactCoderContract {
    @Override
    public CodedTile encode(Planes tile, Settings settings) {
        return PredictionEncoder.encode(tile);
    }

    @Override
    public TileDecoder decoder() {
        return new PredictionDecoder();
    }

    @Test
    void everyNumberComesBack() {
        int[] numbers = IntStream.rangeClosed(0, 1 << 16).toArray();
        assertThat(readBack(written(numbers), numbers.length)).isEqualTo(numbers);
    }

    @Test
    void tokensCostTheirEntropy() {
        // The number of heads before the first tail has an entropy of two bits.
        int[] numbers =
                new Random(1).ints(80_000).map(Integer::numberOfTrailingZeros).toArray();
        byte[] bytes = written(numbers);
        assertThat(bytes.length).isBetween(19_800, 20_300);
        assertThat(readBack(bytes, numbers.length)).isEqualTo(numbers);
    }

    @Test
    void wideStepsCostHardlyMoreThanStepsOfOne() {
        Planes fine = TestPictures.scene(new Layout(160, 120, 1, 8), 0.02, 1);
        Planes coarse = new Planes(
                new Layout(160, 120, 1, 16),
                Arrays.stream(fine.plane(0)).map(value -> 201 * value).toArray());
        assertThat(size(coarse)).isLessThan(size(fine) + 100);
    }

    @Test
    void holesDoNotSpoilThePredictionOfTheirNeighbours() {
        // Holes at random in a flat wall carry one bit each, and nothing else is unknown.
        Random random = new Random(2);
        Planes wall = new Planes(new Layout(160, 120, 1, 16));
        Arrays.setAll(wall.plane(0), i -> random.nextBoolean() ? 0 : 30_000);
        assertThat(size(wall)).isLessThan(160 * 120 / 8 * 11 / 10);
    }

    private int size(Planes tile) {
        return roundTrip(tile, Settings.DEFAULT).payload().length;
    }

    private static byte[] written(int[] numbers) {
        TokenWriter writer = new TokenWriter(1, numbers.length);
        Arrays.stream(numbers).forEach(number -> writer.code(0, number));
        ByteSink sink = new ByteSink();
        writer.flush(1, sink);
        return sink.toArray();
    }

    private static int[] readBack(byte[] bytes, int count) {
        TokenReader reader = new TokenReader(1, new ByteSource(bytes));
        return IntStream.range(0, count).map(i -> reader.code(0, 0)).toArray();
    }
}
