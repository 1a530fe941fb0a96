package org.intarsia.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void jsonKeepsTextAsText() {
        assertThat(Json.of(Map.of("a\"\\", List.of("\u00e9\n", 1.5, Double.NaN, true))))
                .isEqualTo("{\"a\\\"\\\\\": [\"\\u00e9\\u000a\", 1.5, null, true]}");
    }

    @Property(seed = "1", tries = 200)
    void figuresMatchTheFormatter(@ForAll @LongRange(min = 0) long count, @ForAll int thousandths) {
        assertThat(Words.grouped(count)).isEqualTo(String.format(Locale.US, "%,d", count));
        double value = Math.abs(thousandths / 1000.0);
        assertThat(Words.fixed(value, 2)).isEqualTo(String.format(Locale.US, "%.2f", value));
    }
}
