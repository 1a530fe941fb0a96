package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Runs the formats' own programs. A test that needs one that is not installed is skipped, and says so. */
public final class ReferencePrograms {
    /** A system's packages are seen by its own Python, which need not be the first on the path. */
    private static final List<String> PYTHONS = List.of("/usr/bin/python3", "python3");

    private record Result(int status, String output) {}

    private ReferencePrograms() {}

    /** Runs a command whose words are parted by spaces. */
    public static void run(Path folder, String command) throws IOException {
        String[] words = command.split(" +", 0);
        try {
            Result result = execute(folder, words);
            assertThat(result.status).as("%s: %s", command, result.output).isZero();
        } catch (IOException absent) {
            skip(words[0]);
        }
    }

    /** Runs a script, which must succeed, and returns the lines that it prints. */
    public static List<String> python(Path folder, String script) {
        for (String python : PYTHONS) {
            try {
                Result result = execute(folder, python, "-c", script);
                if (!result.output.contains("ModuleNotFoundError")) {
                    assertThat(result.status).as(result.output).isZero();
                    return result.output.lines().toList();
                }
            } catch (IOException absent) {
                // The next may be there.
            }
        }
        return skip(
                "Python, with what this imports: " + script.lines().findFirst().orElse(""));
    }

    private static List<String> skip(String missing) {
        System.err.println("skipped a test, which needs " + missing);
        return abort("it needs " + missing);
    }

    private static Result execute(Path folder, String... words) throws IOException {
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Result(process.onExit().join().exitValue(), output);
    }
}
