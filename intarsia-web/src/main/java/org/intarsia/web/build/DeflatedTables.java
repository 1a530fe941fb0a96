package org.intarsia.web.build;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.parsing.resource.Resource;
import org.teavm.parsing.resource.ResourceProvider;

/**
 * Hands TeaVM the class path, with each fitted table deflated. The strategy for small, noisy numbers does better than
 * gzip would, and a table that no file needs is never unpacked.
 */
final class DeflatedTables implements ResourceProvider {
    private final ResourceProvider classPath;

    DeflatedTables(ClassLoader loader) {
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
            Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION);
            deflater.setStrategy(Deflater.FILTERED);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (InputStream in = plain.open();
                    OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
                in.transferTo(out);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            } finally {
                deflater.end();
            }
            return new ByteArrayInputStream(bytes.toByteArray());
        }

        @Override
        public Date getModificationDate() {
            return plain.getModificationDate();
        }
    }
}
