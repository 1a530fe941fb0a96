package org.intarsia.web;

import java.util.Locale;
import java.util.function.Consumer;
import org.intarsia.ArrayLayout;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.linalg.PlainRows;
import org.intarsia.linalg.RowArithmetic;
import org.intarsia.model.FittedTables;

/** Stands in for the few methods that need threads, reflection or a JVM, or are too large. {@code Substitution} says which. */
public final class Substitutes {
    private static final long HEAP_BYTES = 1L << 30;

    private Substitutes() {}

    /** Nothing can interrupt the only thread: a page ends the worker instead. */
    public static void check() {}

    public static int availableProcessors(Runtime unused) {
        return 1;
    }

    /** A browser does not tell how much memory it has. */
    public static long maxMemory(Runtime unused) {
        return HEAP_BYTES;
    }

    public static RowArithmetic fastest() {
        return new PlainRows();
    }

    /** The package gives metadata as it is stored. Rewriting it for a crop would take a tenth of the download. */
    public static Metadata cropped(
            Metadata whole, int x, int y, int scale, int width, int height, Consumer<Notice> notices) {
        return whole;
    }

    /** The reader is never a view of one frame. */
    public static Metadata ofFrame(Metadata whole, ArrayLayout layout, int frame) {
        return whole;
    }

    /** A fitted table, which the build has packed. */
    public static byte[] read(String path) {
        return TableCode.unpack(FittedTables.read(path));
    }

    /** Only the names of constants are lowered, which needs no table of Unicode. */
    public static String toLowerCase(String name, Locale unused) {
        StringBuilder lower = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            lower.append(letter >= 'A' && letter <= 'Z' ? (char) (letter - 'A' + 'a') : letter);
        }
        return lower.toString();
    }
}
