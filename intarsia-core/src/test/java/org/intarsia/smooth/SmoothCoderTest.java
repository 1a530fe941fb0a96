package org.intarsia.smooth;

import org.intarsia.tile.LossyCoderContract;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.TileDecoder;

class SmoothCoderTest extends LossyCoderContract {
    @Override
    protected LossyEncoder encoder(LossyTile tile) {
        return new SmoothEncoder(tile);
    }

    @Override
    protected TileDecoder decoder() {
        return new SmoothDecoder();
    }
}
