package org.intarsia;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a class of the tests in a JVM of its own. */
public record Jvm(Path home, List<String> flags) {
    public static final String VECTOR_API = "--add-modules=jdk.incubator.vector";

    public static Jvm current(String... flags) {
        return new Jvm(Path.of(System.getProperty("java.home")), List.of(flags));
    }

    /** The lines that it prints. It must succeed. */
    public List<String> run(Class<?> main) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString()));
        command.addAll(flags);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Path errors = Files.createTempFile("intarsia", ".txt");
        try {
            Process process =
                    new ProcessBuilder(command).redirectError(errors.toFile()).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            int exit = process.waitFor();
            assertThat(exit).as(Files.readString(errors)).isZero();
            return output.lines().toList();
        } finally {
            Files.delete(errors);
        }
    }
}
