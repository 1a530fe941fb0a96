package org.intarsia.imageio.png;

import java.util.Optional;
import org.intarsia.Metadata.Kind;

/** The chunks of a fixed length whose bodies are kinds of metadata. */
enum FixedChunk {
    GAMMA("gAMA", Kind.GAMMA, 4),
    CHROMATICITIES("cHRM", Kind.CHROMATICITIES, 32),
    SRGB_INTENT("sRGB", Kind.SRGB_INTENT, 1),
    CODING_POINTS("cICP", Kind.CODING_POINTS, 4),
    MASTERING_DISPLAY("mDCV", Kind.MASTERING_DISPLAY, 24),
    LIGHT_LEVEL("cLLI", Kind.LIGHT_LEVEL, 8);

    final String chunkName;
    final Kind kind;
    final int length;

    FixedChunk(String chunkName, Kind kind, int length) {
        this.chunkName = chunkName;
        this.kind = kind;
        this.length = length;
    }

    /** Drafts of the third edition ended two of the names in a small letter. */
    static Optional<FixedChunk> named(String name) {
        for (FixedChunk chunk : values()) {
            if (name.startsWith(chunk.chunkName.substring(0, 3)) && name.equalsIgnoreCase(chunk.chunkName)) {
                return Optional.of(chunk);
            }
        }
        return Optional.empty();
    }
}
