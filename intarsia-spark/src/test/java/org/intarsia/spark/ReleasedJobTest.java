package org.intarsia.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.StructField;
import org.intarsia.cli.flags.Parsers;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

/** A job or a query written against a release keeps working. The record gains lines and never loses one. */
class ReleasedJobTest {
    private static final Pattern JSON_KEY = Pattern.compile("\"([a-z_]+)\":");

    @Test
    void theFlagsTheManifestAndTheFieldsStay() throws IOException {
        Set<String> present = new TreeSet<>();
        Map.of("encode", new EncodeJob(), "decode", new DecodeJob()).forEach((word, job) -> {
            for (OptionSpec option : Parsers.of(job).getCommandSpec().options()) {
                for (String name : option.names()) {
                    present.add(word + " " + name + (option.arity().min() > 0 ? " VALUE" : ""));
                }
            }
        });
        Summary summary = new Summary();
        summary.failed("a", "b");
        JSON_KEY.matcher(new String(summary.manifest(), UTF_8))
                .results()
                .forEach(key -> present.add(TreeJob.MANIFEST + " " + key.group(1)));
        StructField[] fields = InfoFunction.type().fields();
        for (int i = 0; i < fields.length; i++) {
            present.add("intarsia_info " + fields[i].name() + " "
                    + fields[i].dataType().simpleString() + " at " + i);
        }

        try (InputStream stream = ReleasedJobTest.class.getResourceAsStream("/released/spark.txt")) {
            List<String> recorded =
                    new String(stream.readAllBytes(), UTF_8).lines().toList();
            assertThat(recorded.stream().filter(line -> !present.contains(line)))
                    .as("released, so it must come back")
                    .isEmpty();
            assertThat(String.join(
                            "\n",
                            present.stream()
                                    .filter(line -> !recorded.contains(line))
                                    .toList()))
                    .as("new, so add it to released/spark.txt")
                    .isEmpty();
        }
    }
}
