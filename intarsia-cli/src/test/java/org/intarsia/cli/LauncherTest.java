package org.intarsia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real scripts in a mock checkout, where Java prints its arguments and Maven only lays out the launcher. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String DIST = "intarsia-cli/target/dist/intarsia-1";

    @TempDir
    Path folder;

    private Path root;
    private Map<String, String> javaOptions = Map.of("JAVA_OPTS", "-Xmx7g -XX:+UseZGC");

    @BeforeEach
    void mockACheckout() throws IOException {
        Path repository = Path.of(Files.isDirectory(Path.of("intarsia-cli")) ? "." : "..");
        root = folder.resolve("a checkout");
        for (String name : List.of("intarsia", ".mvn/build-if-stale.sh", "intarsia-cli/src/dist/bin/intarsia")) {
            Files.createDirectories(root.resolve(name).getParent());
            Files.copy(repository.resolve(name), root.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.createFile(root.resolve("pom.xml"));
        for (String module : List.of("core", "imageio", "cli")) {
            Files.createDirectories(root.resolve("intarsia-" + module + "/src/main"));
            Files.createFile(root.resolve("intarsia-" + module + "/pom.xml"));
        }
        script("java", "printf '%s\\n' \"LC_ALL=$LC_ALL\" \"$@\"; exit 3");
        script(
                "mvn",
                "mkdir -p " + DIST + "/lib && : >" + DIST + "/lib/a.jar && cp -R intarsia-cli/src/dist/bin " + DIST);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/intarsia"));
    }

    @Test
    void passesArgumentsAndTheExitCodeThroughALink() throws Exception {
        Shell.Result result = launch("two  words", "*", "");
        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.out())
                .startsWith("LC_ALL=C.UTF-8\n")
                .contains("\n-Xmx7g\n")
                .endsWith("cli.Main\ntwo  words\n*\n\n");
        // The user chose a collector, and a second would stop the JVM.
        assertThat(result.out()).containsOnlyOnce("GC\n");
    }

    @Test
    void aCollectorOrAShareOfMemoryInAnyVariableIsLeftAlone() throws Exception {
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
            javaOptions = Map.of(variable, "-XX:+UseG1GC");
            assertThat(launch().out()).doesNotContain("GC\n").contains("MaxRAMPercentage");
            javaOptions = Map.of(variable, "-XX:MaxRAMPercentage=10");
            assertThat(launch().out()).doesNotContain("MaxRAMPercentage").contains("UseSerialGC");
        }
    }

    @Test
    void buildsOnFirstUseAndWhenTheSourceIsNewer() throws Exception {
        assertThat(launch().err()).contains("building");
        assertThat(launch().err()).isEmpty();
        Path source = Files.createFile(root.resolve("intarsia-core/src/main/New.java"));
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(launch().err()).contains("building");
    }

    @Test
    void aFailedBuildRunsNothing() throws Exception {
        script("mvn", "echo broken; exit 1");
        Shell.Result result = launch();
        result.failed(1, "broken", "the build failed");
        assertThat(result.bytes()).isEmpty();
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
                .isTrue();
    }

    private Shell.Result launch(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.resolve("bin").toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        folder.toString(),
                        "LC_ALL",
                        "C",
                        "PATH",
                        folder.resolve("bin") + ":" + System.getenv("PATH")));
        builder.environment().keySet().removeIf(name -> name.contains("JAVA") && name.contains("OPT"));
        builder.environment().putAll(javaOptions);
        Process process = builder.start();
        byte[] out = process.getInputStream().readAllBytes();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Shell.Result(process.waitFor(), out, err);
    }
}
