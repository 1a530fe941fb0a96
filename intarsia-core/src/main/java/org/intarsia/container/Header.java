package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.tile.TileDecoder;

/** The start of a file: signature and version, size, sample type and tiling. */
public record Header(Layout layout, Tiling tiling) {
    /** A picture under one checksum. Packets have this version too. */
    public static final int VERSION = 1;

    /** Chunks with a checksum each, and arrays. */
    static final int CHUNKED_VERSION = 2;

    static final int SIGNATURE_BYTES = 3;
    static final int TILED = 0x80;

    private static final int SIGNATURE = 'I' << 16 | 'T' << 8 | 0xA0;
    private static final int VERSION_MASK = 0xF;
    private static final int INTEGER_32 = 16;
    private static final int FLOAT_32 = 17;

    static void writeSignature(ByteSink sink, int version) {
        for (int shift = 16; shift >= 0; shift -= 8) {
            sink.writeByte((SIGNATURE | version) >> shift);
        }
    }

    void writeFields(ByteSink sink) {
        sink.writeVarint(layout.width());
        sink.writeVarint(layout.height());
        boolean tiled = tiling.count() > 1;
        sink.writeByte(sampleType(layout) | (tiled ? TILED : 0));
        if (tiled) {
            sink.writeVarint((tiling.tileWidth() - 1) / Tiling.UNIT);
            sink.writeVarint((tiling.tileHeight() - 1) / Tiling.UNIT);
        }
    }

    /** Whether the bytes begin with a file's signature, of any version. */
    public static boolean startsFile(byte[] bytes) {
        return bytes.length >= Integer.BYTES
                && (new ByteSource(bytes).readInt() >>> Byte.SIZE & ~VERSION_MASK) == SIGNATURE;
    }

    /** Whether the bytes begin a file whose head and index tell where it ends. */
    public static boolean tellsItsEnd(byte[] bytes) {
        return startsFile(bytes) && (bytes[SIGNATURE_BYTES - 1] & VERSION_MASK) == CHUNKED_VERSION;
    }

    /** Steps over the signature and returns the version; a foreign file and a later version are told apart here. */
    static int readSignature(ByteSource source) {
        require(source.remaining() > 0, "the file is empty");
        require(source.readByte() == 'I' && source.readByte() == 'T', "not an Intarsia file");
        int last = source.readByte();
        require((last & ~VERSION_MASK) == (SIGNATURE & 0xFF), "not an Intarsia file");
        int version = last & VERSION_MASK;
        if (version != VERSION && version != CHUNKED_VERSION) {
            throw new BadDataException(
                    "it is in format version " + version + ", which needs a newer version of Intarsia");
        }
        return version;
    }

    /** Reads the start of a version 1 file. */
    public static Header read(ByteSource source) {
        readSignature(source);
        return readFields(source);
    }

    static Header readFields(ByteSource source) {
        int width = source.readVarint();
        int height = source.readVarint();
        int type = source.readByte();
        Layout layout = layout(width, height, type & ~TILED);
        boolean tiled = (type & TILED) != 0;
        int tileWidth = tiled ? readSide(source, width) : width;
        int tileHeight = tiled ? readSide(source, height) : height;
        require(
                TileDecoder.fits(tileWidth, tileHeight, Tiling.MAX_TILE_PIXELS),
                "its tiles are larger than the format allows");
        return new Header(layout, new Tiling(width, height, tileWidth, tileHeight));
    }

    /** Throws unless the picture is within the caller's limit. */
    public static void checkPixels(Layout layout, long maxPixels) {
        if (layout.pixels() > maxPixels) {
            throw new BadDataException(
                    "its " + layout.width() + "x" + layout.height() + " pixels are over the limit of " + maxPixels);
        }
    }

    private static int readSide(ByteSource source, int whole) {
        return (int) Math.min(whole, (source.readVarint() + 1L) * Tiling.UNIT);
    }

    public static int sampleType(Layout layout) {
        int depth = layout.floating() ? FLOAT_32 : layout.bits() == 32 ? INTEGER_32 : layout.bits() - 1;
        return depth << 2 | (layout.channels() - 1);
    }

    public static Layout layout(int width, int height, int sampleType) {
        int depth = sampleType >> 2;
        require(depth <= FLOAT_32, "its sample type needs a newer version of Intarsia");
        try {
            return new Layout(
                    width, height, (sampleType & 3) + 1, depth < INTEGER_32 ? depth + 1 : 32, depth == FLOAT_32);
        } catch (IllegalArgumentException impossible) {
            throw new BadDataException("its size of " + width + "x" + height + " pixels is empty or over the limit");
        }
    }
}
