package org.intarsia.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The page on fitted tables stays true to the resources and the tools. */
class TablesPageTest {
    private static final Path REPOSITORY = Path.of(Files.isDirectory(Path.of("intarsia-bench")) ? "." : "..");
    private static final Path TABLES = REPOSITORY.resolve("intarsia-core/src/main/resources/org/intarsia");

    @Test
    void itListsEveryTableAndNoOther() throws IOException {
        List<Path> tables;
        try (Stream<Path> files = Files.walk(TABLES)) {
            tables = files.filter(Files::isRegularFile).map(TABLES::relativize).toList();
        }
        List<PathMatcher> listed = named("`([a-z/]+/[a-z*]+\\.[a-z]+)`").stream()
                .map(glob -> FileSystems.getDefault().getPathMatcher("glob:" + glob))
                .toList();

        assertThat(tables).allMatch(table -> listed.stream().anyMatch(glob -> glob.matches(table)));
        assertThat(listed).isNotEmpty().allMatch(glob -> tables.stream().anyMatch(glob::matches));
    }

    @Test
    void itsCommandsNameTools() throws IOException {
        assertThat(named("\\./bench (\\S+)"))
                .isNotEmpty()
                .allSatisfy(tool -> assertThat(
                                REPOSITORY.resolve("intarsia-bench/src/main/java/" + tool.replace('.', '/') + ".java"))
                        .content()
                        .contains("static void main"));
    }

    private static List<String> named(String pattern) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(REPOSITORY.resolve("docs/tables.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
