package org.intarsia.imageio.awt;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Request;

/** Runs a chosen ImageIO reader on bytes in memory, and turns every way in which it fails into one exception. */
public final class Plugins {
    /** Readers paint what is missing grey and only warn; these words mark such warnings. */
    private static final List<String> LOSS = List.of("premature", "truncated", "bad huffman", "instead of rst");

    /** What to get from a reader whose input is set. */
    public interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private Plugins() {}

    /** The JDK's own reader, whatever else is installed. */
    public static ImageReader jdkReader(String format) {
        return ownOf(ImageIO.getImageReadersByFormatName(format));
    }

    /** The first of these plugins that belongs to the JDK. */
    public static <T> T ownOf(Iterator<T> plugins) {
        while (true) {
            T plugin = plugins.next();
            if (plugin.getClass().getModule().equals(ImageIO.class.getModule())) {
                return plugin;
            }
        }
    }

    public static <T> T read(String format, ImageReader reader, byte[] file, Reading<T> reading)
            throws IntarsiaException {
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> {
            if (warnings.isEmpty() && LOSS.stream().anyMatch(warning.toLowerCase(Locale.ROOT)::contains)) {
                warnings.add(warning);
            }
        });
        try (ImageInputStream in = new ArrayImageInput(file)) {
            reader.setInput(in);
            T result = reading.from(reader);
            Request.checkInterruption();
            if (!warnings.isEmpty()) {
                throw new IntarsiaException("the " + format + " is truncated or damaged (" + warnings.get(0) + ")");
            }
            return result;
        } catch (IntarsiaException | CancellationException own) {
            throw own;
        } catch (EOFException early) {
            throw new IntarsiaException("the " + format + " is truncated", early);
        } catch (IOException failure) {
            if (failure.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw new IntarsiaException("the " + format + " cannot be read (" + failure.getMessage() + ")", failure);
        } catch (RuntimeException failure) {
            throw new IntarsiaException("the " + format + " is damaged, or of a kind that is not read", failure);
        } finally {
            reader.dispose();
        }
    }
}
