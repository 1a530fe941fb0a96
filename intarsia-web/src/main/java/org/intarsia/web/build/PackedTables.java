package org.intarsia.web.build;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import org.intarsia.web.TableCode;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.parsing.resource.Resource;
import org.teavm.parsing.resource.ResourceProvider;

/** Hands TeaVM the class path, with each fitted table packed. A table that no file needs is never unpacked. */
final class PackedTables implements ResourceProvider {
    private final ResourceProvider classPath;

    PackedTables(ClassLoader loader) {
        classPath = new ClasspathResourceProvider(loader);
    }

    static boolean isTable(String name) {
        return name.startsWith("org/intarsia/") && !name.endsWith(".class");
    }

    @Override
    public Iterator<Resource> getResources(String name) {
        return isTable(name)
                ? List.<Resource>of(new Table(classPath.getResource(name))).iterator()
                : classPath.getResources(name);
    }

    @Override
    public void close() {
        classPath.close();
    }

    private record Table(Resource plain) implements Resource {
        @Override
        public InputStream open() {
            try (InputStream in = plain.open()) {
                return new ByteArrayInputStream(TableCode.pack(in.readAllBytes()));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }

        @Override
        public Date getModificationDate() {
            return plain.getModificationDate();
        }
    }
}
