package org.intarsia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.text.Words;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
    private final Shell shell = new Shell(Path.of(""));

    @Test
    void everyCommandHasExamplesAndNamesEveryChoice() {
        Main.program().parser().getSubcommands().forEach((name, command) -> {
            String help = shell.run(name + " --help").succeeded().out();
            assertThat(help).contains("Examples:", "intarsia " + name);
            for (OptionSpec option : command.getCommandSpec().options()) {
                if (option.type().isEnum()) {
                    for (Object choice : option.type().getEnumConstants()) {
                        assertThat(option.description()[0]).contains(Words.nameOf((Enum<?>) choice));
                    }
                }
            }
        });
    }

    @Test
    void everydayFlagsComeBeforeTheMethods() {
        assertThat(shell.run("encode --help").out())
                .containsSubsequence("--quality", "--force", "Methods", "--segmenter");
    }

    @Test
    void theManualNamesEveryFlag() throws IOException {
        String manual = Files.readString(repository().resolve("docs/command-line.md"));
        for (CommandLine command : Main.program().parser().getSubcommands().values()) {
            command.getCommandSpec()
                    .options()
                    .forEach(option -> assertThat(manual).contains(option.longestName()));
        }
    }

    @Test
    void completionSpellsChoicesAsFlagsTakeThem() {
        assertThat(shell.run("completion").succeeded().out())
                .contains("\"split-merge\"", "--max-error")
                .doesNotContain("SPLIT_MERGE");
    }

    @Test
    void tellsItsVersion() {
        assertThat(shell.run("--version").succeeded().out()).startsWith("intarsia ");
    }

    @Test
    void theRehearsalRunsEveryCommandToItsEnd() throws IOException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Rehearsal.perform(new Streams(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                new PrintStream(err, true, UTF_8),
                unused -> false));
        assertThat(exit).as(err.toString(UTF_8)).isZero();
    }

    private static Path repository() {
        return Path.of(Files.isDirectory(Path.of("intarsia-cli")) ? "." : "..");
    }
}
