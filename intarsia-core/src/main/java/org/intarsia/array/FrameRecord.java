package org.intarsia.array;

import java.util.Arrays;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** What travels with one frame: its name, which may be empty, its palette, and its blocks of metadata by id. */
public record FrameRecord(String name, int @Nullable [] palette, SortedMap<Integer, byte[]> metadata) {
    public boolean hasPaletteOf(FrameRecord other) {
        return Arrays.equals(palette, other.palette);
    }

    public boolean hasMetadataOf(FrameRecord other) {
        return metadata.keySet().equals(other.metadata.keySet())
                && metadata.keySet().stream().allMatch(id -> Arrays.equals(metadata.get(id), other.metadata.get(id)));
    }
}
