package org.intarsia;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.intarsia.array.FrameRecord;
import org.jspecify.annotations.Nullable;

/**
 * What travels with one frame of an array: its name, its palette and its metadata. A file stores only where they
 * differ from the array's own. Immutable.
 */
public final class FrameInfo {
    /** No name, no palette and no metadata. */
    public static final FrameInfo NONE = new FrameInfo("", null, Metadata.NONE);

    private final String name;
    private final int @Nullable [] palette;
    private final Metadata metadata;

    FrameInfo(String name, int @Nullable [] palette, Metadata metadata) {
        this.name = name;
        this.palette = palette;
        this.metadata = metadata;
    }

    /** Returns the name, such as that of the file which the frame came from. It is any text: check it before use as a path. */
    public Optional<String> name() {
        return name.isEmpty() ? Optional.empty() : Optional.of(name);
    }

    /** Returns the colours, as 0xAARRGGBB, that the frame's samples index. */
    public Optional<int[]> palette() {
        return Optional.ofNullable(palette).map(int[]::clone);
    }

    /** Returns all the blocks that apply to the frame. */
    public Metadata metadata() {
        return metadata;
    }

    /** Returns this with another name; an empty one is none. */
    public FrameInfo withName(String value) {
        return new FrameInfo(Objects.requireNonNull(value), palette, metadata);
    }

    /** Returns this with a palette of colours given as 0xAARRGGBB. */
    public FrameInfo withPalette(int[] colours) {
        return new FrameInfo(name, colours.clone(), metadata);
    }

    /** Returns this with other metadata. */
    public FrameInfo withMetadata(Metadata value) {
        return new FrameInfo(name, palette, Objects.requireNonNull(value));
    }

    static FrameInfo of(FrameRecord stored) {
        return new FrameInfo(
                stored.name(), stored.palette(), PictureSource.withoutType(Metadata.of(stored.metadata())));
    }

    FrameRecord toRecord() {
        return new FrameRecord(
                name, palette, PictureSource.withoutType(metadata).byId());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FrameInfo that
                && name.equals(that.name)
                && Arrays.equals(palette, that.palette)
                && metadata.equals(that.metadata);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, Arrays.hashCode(palette), metadata);
    }

    @Override
    public String toString() {
        return name + (palette == null ? "" : " " + palette.length + " colours") + " " + metadata;
    }
}
