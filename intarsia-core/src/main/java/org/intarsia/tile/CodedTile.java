package org.intarsia.tile;

import org.intarsia.picture.Planes;

/** A coder's bytes for one tile, and exactly the samples that its decoder makes of them. */
public record CodedTile(CoderId coder, byte[] payload, Planes decoded) {}
