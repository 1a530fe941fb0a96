package org.intarsia.packet.erasure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ErasureCodeTest {
    @Property(tries = 60, seed = "1")
    void anySymbolsAsManyAsTheDataRestoreItAndFewerDoNot(
            @ForAll @IntRange(min = 1, max = 300) int length, @ForAll long seed) {
        Random random = new Random(seed);
        byte[] data = data(length, random);
        int needed = (length + 1) / 2;
        ErasureCode code = new ErasureCode(length);
        List<ErasureCode.Run> runs = shuffledRuns(code.encode(data, 3 * needed), 1, random);
        List<ErasureCode.Run> oneShort = new ArrayList<>(runs.subList(0, needed - 1));
        oneShort.addAll(List.copyOf(oneShort));

        assertThat(code.decode(runs.subList(0, needed)).orElseThrow()).isEqualTo(data);
        assertThat(code.decode(oneShort)).isEmpty();
    }

    @Test
    void manyStripesRestoreWhatIsPromised() {
        Random random = new Random(2);
        int run = 70;
        int kept = 100;
        byte[] data = data(ErasureCode.restorable(kept * run), random);
        ErasureCode code = new ErasureCode(data.length);
        List<ErasureCode.Run> runs = shuffledRuns(code.encode(data, 154 * run), run, random);

        assertThat(code.decode(runs.subList(0, kept)).orElseThrow()).isEqualTo(data);
    }

    @Test
    void symbolsLieOnALineThroughTwoOfData() {
        // 0x8000 times 2 wraps round to the field's polynomial less its top bit.
        byte[] code = new ErasureCode(4).encode(new byte[] {0, 1, (byte) 0x80, 1}, 4);

        assertThat(code).containsExactly(0, 1, 0x80, 1, 0x10, 0x0A, 0x90, 0x0A);
    }

    @Test
    void theBaseGeneratesTheWholeField() {
        for (int element = 1; element < GaloisField.SIZE; element++) {
            assertThat(GaloisField.power(GaloisField.log(element))).isEqualTo(element);
        }
    }

    private static byte[] data(int length, Random random) {
        byte[] data = new byte[length];
        random.nextBytes(data);
        Arrays.fill(data, 0, length / 4, (byte) 0);
        return data;
    }

    private static List<ErasureCode.Run> shuffledRuns(byte[] code, int symbols, Random random) {
        List<ErasureCode.Run> runs = new ArrayList<>();
        for (int first = 0; 2 * first < code.length; first += symbols) {
            runs.add(new ErasureCode.Run(first, Arrays.copyOfRange(code, 2 * first, 2 * (first + symbols))));
        }
        Collections.shuffle(runs, random);
        return runs;
    }
}
