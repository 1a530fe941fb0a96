package org.intarsia.smooth.relief;

import org.intarsia.tile.LossyCoderContract;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.TileDecoder;

class ReliefCoderTest extends LossyCoderContract {
    @Override
    protected LossyEncoder encoder(LossyTile tile) {
        return new ReliefEncoder(tile);
    }

    @Override
    protected TileDecoder decoder() {
        return new ReliefDecoder();
    }
}
