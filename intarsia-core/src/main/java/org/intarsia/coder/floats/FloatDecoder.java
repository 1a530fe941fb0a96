package org.intarsia.coder.floats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.intarsia.coder.floats.FloatSyntax.IndexCode;
import org.intarsia.coder.floats.alphabet.ChannelHeader;
import org.intarsia.coder.floats.alphabet.IndexPlane;
import org.intarsia.coder.floats.alphabet.RawBits;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;

/** Reads floats as indices into an alphabet for each channel, and markers. */
public final class FloatDecoder implements TileDecoder {
    /** In a payload's first byte, above the index code: the inner tile has 16 bits, and the tile is a stack of frames. */
    public static final int DEEP = 1 << 2;

    public static final int STACKED = 1 << 3;

    /** Stands for the inner tile's coder where all its samples are zero. */
    public static final int NO_INNER_TILE = 0;

    private final IntFunction<TileDecoder> decoders;

    /** Takes the register that finds the inner tile's decoder by its tag. */
    public FloatDecoder(IntFunction<TileDecoder> decoders) {
        this.decoders = decoders;
    }

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        FloatSamples samples = new FloatSamples(new Planes(layout));
        int flags = payload.readByte();
        BadDataException.require(flags < 2 * STACKED, "a tile of floats has unknown flags");
        IndexCode code = FloatSyntax.INDEX_CODES.get(flags % DEEP);
        int frameHeight = (flags & STACKED) == 0 ? 0 : payload.readVarint();
        BadDataException.require(
                (flags & STACKED) == 0 || (frameHeight > 1 && frameHeight < layout.height()),
                "a tile of floats has frames of a wrong height");
        int innerBits = (flags & DEEP) == 0 ? Byte.SIZE : Short.SIZE;
        Planes inner = readInner(payload, new Layout(layout.width(), layout.height(), samples.channels(), innerBits));
        RawBits raw = new RawBits(payload.readBlock());
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        List<IndexPlane> planes = new ArrayList<>();
        for (int c = 0; c < samples.channels(); c++) {
            ChannelHeader header = ChannelHeader.read(decoder, raw, samples.bits(), layout.pixels());
            planes.add(indexPlane(header, layout.width(), inner.plane(c), code == IndexCode.INTEGERS));
        }
        new FloatSyntax(decoder, raw).code(code, planes, frameHeight, samples);
        return samples.planes();
    }

    private Planes readInner(ByteSource payload, Layout layout) {
        int tag = payload.readByte();
        BadDataException.require(tag != CoderId.FLOATS.tag(), "a tile of floats holds another");
        return tag == NO_INNER_TILE
                ? new Planes(layout)
                : decoders.apply(tag).decode(payload.readBlock(), layout, Guide.NONE);
    }

    /** The inner tile has either the markers from 0 and then the indices, or 0 for any index and then the markers. */
    private static IndexPlane indexPlane(ChannelHeader header, int width, int[] inner, boolean hasIndices) {
        int markers = header.markers().size();
        long first = header.alphabet().first();
        long last = header.alphabet().last();
        long[] indices = new long[inner.length];
        byte[] classes = new byte[inner.length];
        for (int i = 0; i < inner.length; i++) {
            int marker = hasIndices ? (inner[i] < markers ? inner[i] + 1 : 0) : inner[i];
            indices[i] = hasIndices && marker == 0 ? first + inner[i] - markers : first;
            classes[i] = (byte) marker;
            BadDataException.require(marker <= markers && indices[i] <= last, "a float lies outside its alphabet");
        }
        return new IndexPlane(header, width, indices, classes);
    }
}
