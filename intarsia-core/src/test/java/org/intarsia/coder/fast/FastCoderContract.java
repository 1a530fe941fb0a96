package org.intarsia.coder.fast;

import static org.assertj.core.api.Assertions.assertThat;

import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.ExactCoderContract;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TileDecoder;

/** What the tests of the fast coder's modes share. */
abstract class FastCoderContract extends ExactCoderContract {
    abstract Payload write(Planes tile, Settings settings);

    /** The encoders do not tell what a tile decodes to, so the decoder does; the contract compares that with the tile. */
    @Override
    public final CodedTile encode(Planes tile, Settings settings) {
        Payload coded = write(tile, settings);
        Planes decoded = decoder().decode(new ByteSource(coded.bytes()), tile.layout(), Guide.NONE);
        return new CodedTile(coded.coder(), coded.bytes(), decoded);
    }

    @Override
    public final TileDecoder decoder() {
        return new FastDecoder();
    }

    final double bitsPerPixel(Planes tile, int effort) {
        CodedTile coded = encode(tile, Settings.DEFAULT.withEffort(effort));
        assertThat(coded.decoded()).isEqualTo(tile);
        return 8.0 * coded.payload().length / tile.layout().pixels();
    }
}
