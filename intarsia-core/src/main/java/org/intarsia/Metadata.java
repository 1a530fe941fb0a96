package org.intarsia;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Blocks that travel with a picture, byte for byte, and never change its samples. Immutable. */
public final class Metadata {
    /** No blocks at all. */
    public static final Metadata NONE = new Metadata(new EnumMap<>(Kind.class));

    /** What a block holds. */
    public enum Kind {
        /** An ICC profile, uncompressed. */
        ICC_PROFILE(0, true),
        /** The body of a PNG gAMA chunk. */
        GAMMA(1, true),
        /** The body of a PNG cHRM chunk. */
        CHROMATICITIES(2, true),
        /** The body of a PNG sRGB chunk. */
        SRGB_INTENT(3, true),
        /** The body of a PNG cICP chunk. */
        CODING_POINTS(4, true),
        /** EXIF data, from its TIFF header on. */
        EXIF(5, false),
        /** An XMP packet. */
        XMP(6, false),
        /** The body of the PNG tRNS chunk that the alpha channel was made from, so that PNG can be written the same way. */
        COLOUR_KEY(7, false),
        /** The sample that means full intensity, when it is not the largest that the bits hold: two bytes, high first. */
        MAX_VALUE(8, true),
        /** Empty. It says that each sample is a signed number plus 2^(bits - 1). */
        SIGNED(9, true),
        /** The unit of float samples, from the header of a PFM file: a positive float, high byte first. */
        SCALE(10, true),
        /** Empty. It says that the float colours have been multiplied by alpha, which cannot be undone exactly. */
        PREMULTIPLIED(11, true);

        private final int id;
        private final boolean affectsColour;

        Kind(int id, boolean affectsColour) {
            this.id = id;
            this.affectsColour = affectsColour;
        }
    }

    private final Map<Kind, byte[]> blocks;

    private Metadata(Map<Kind, byte[]> blocks) {
        this.blocks = blocks;
    }

    /** Returns the kinds that are present. */
    public Set<Kind> kinds() {
        return Collections.unmodifiableSet(blocks.keySet());
    }

    /** Returns a copy of a block. */
    public Optional<byte[]> get(Kind kind) {
        return Optional.ofNullable(blocks.get(kind)).map(byte[]::clone);
    }

    /** Returns this metadata with a block added or replaced. */
    public Metadata with(Kind kind, byte[] block) {
        Map<Kind, byte[]> changed = new EnumMap<>(blocks);
        changed.put(kind, block.clone());
        return new Metadata(changed);
    }

    /** Returns this metadata without a block. */
    public Metadata without(Kind kind) {
        Map<Kind, byte[]> kept = new EnumMap<>(blocks);
        kept.remove(kind);
        return new Metadata(kept);
    }

    /** Returns only the blocks that affect how the samples look. */
    public Metadata stripped() {
        Map<Kind, byte[]> kept = new EnumMap<>(blocks);
        kept.keySet().removeIf(kind -> !kind.affectsColour);
        return new Metadata(kept);
    }

    /** Blocks whose ids a later version gave out are skipped. */
    static Metadata of(Map<Integer, byte[]> byId) {
        Map<Kind, byte[]> known = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.values()) {
            byte[] block = byId.get(kind.id);
            if (block != null) {
                known.put(kind, block);
            }
        }
        return new Metadata(known);
    }

    SortedMap<Integer, byte[]> byId() {
        SortedMap<Integer, byte[]> byId = new TreeMap<>();
        blocks.forEach((kind, block) -> byId.put(kind.id, block));
        return byId;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Metadata that
                && kinds().equals(that.kinds())
                && kinds().stream().allMatch(kind -> Arrays.equals(blocks.get(kind), that.blocks.get(kind)));
    }

    @Override
    public int hashCode() {
        return blocks.values().stream().mapToInt(Arrays::hashCode).sum();
    }

    @Override
    public String toString() {
        return kinds().toString();
    }
}
