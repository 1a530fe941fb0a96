package org.intarsia.format;

import java.util.SortedMap;
import java.util.TreeMap;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/** What a file holds: samples, the palette that they may index, and blocks of metadata by id. */
public record Content(Samples samples, int @Nullable [] palette, SortedMap<Integer, byte[]> metadata) {
    public Content(Samples samples) {
        this(samples, null, new TreeMap<>());
    }
}
