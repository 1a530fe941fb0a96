package org.intarsia.cli.flags;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.intarsia.DecodeOptions;
import org.intarsia.Encoding;
import org.intarsia.Execution;
import org.intarsia.Intarsia;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipeTest {
    private static final Picture SOURCE = row(0, 10, 200);

    @ParameterizedTest
    @CsvSource({
        "--lossless, 0, 11, same picture",
        "--max-error=2, 0, 13, off by 3",
        "--max-error=2 --no-data=0, 1, 10, no-data",
        "--psnr=40, 0, 90, decodes to only"
    })
    void verificationCatchesABrokenPromise(String line, int first, int second, String fault) throws IOException {
        EncodeFlags flags = new EncodeFlags();
        Parsers.of(flags).parseArgs(line.split(" ", -1));
        Recipe recipe = flags.toRecipe(name -> new byte[0], Limits.DEFAULT);
        Encoding encoding = recipe.encode(SOURCE, Execution.DEFAULT);
        recipe.verify(SOURCE, encoding, encoding.bytes(), DecodeOptions.DEFAULT);
        byte[] wrong = Intarsia.encode(row(first, second, 200));
        assertThatThrownBy(() -> recipe.verify(SOURCE, encoding, wrong, DecodeOptions.DEFAULT))
                .hasMessageContainingAll("verification failed", fault);
    }

    private static Picture row(int... samples) {
        return Picture.ofInts(samples.length, 1, 1, 8, samples);
    }
}
