package org.intarsia.tile;

import org.intarsia.picture.Planes;
import org.jspecify.annotations.Nullable;

/**
 * The input of a lossy encoder.
 *
 * @param planes grey or RGB, of 1 to 16 bits
 * @param importance how many times an error counts, for each of the guide's regions; null where all count once
 */
public record LossyTile(Planes planes, Guide guide, double @Nullable [] importance, Settings settings) {
    public LossyTile(Planes planes, Settings settings) {
        this(planes, Guide.NONE, null, settings);
    }
}
