package org.intarsia.web.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.Stream;
import org.intarsia.model.FittedTables;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** Bundles every resource of the core, so that a new fitted table needs no entry here. */
public final class TablesPolicy implements ResourcesPolicy {
    @Override
    public String[] supplyResources(Collection<? extends String> classes) {
        try {
            Path core = Path.of(FittedTables.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(core)) {
                return tables(core);
            }
            try (FileSystem jar = FileSystems.newFileSystem(core)) {
                return tables(jar.getPath(""));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String[] tables(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root.resolve("org/intarsia"))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .filter(PackedTables::isTable)
                    .sorted()
                    .toArray(String[]::new);
        }
    }
}
