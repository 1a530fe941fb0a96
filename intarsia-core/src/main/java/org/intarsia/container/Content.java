package org.intarsia.container;

import java.util.SortedMap;
import java.util.TreeMap;
import org.intarsia.entropy.BadDataException;
import org.intarsia.picture.Palettes;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/** What a file holds: samples, the palette that they may index, and blocks of metadata by id. */
public record Content(Samples samples, int @Nullable [] palette, SortedMap<Integer, byte[]> metadata) {
    public Content(Samples samples) {
        this(samples, null, new TreeMap<>());
    }

    /** This, once decoded samples are known to index the palette. */
    public Content checked() {
        if (palette != null) {
            try {
                Palettes.check(samples, palette);
            } catch (IllegalArgumentException mismatch) {
                throw new BadDataException("its samples do not match its palette");
            }
        }
        return this;
    }
}
