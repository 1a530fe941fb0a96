package org.intarsia.array;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.intarsia.container.Tiling;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Area;
import org.intarsia.tile.TileDecoder;

/**
 * How an array is cut. Frames come in groups, and a chunk is one tile of every frame in a group. Chunks are numbered
 * group by group, and within a group in raster order.
 */
public record ChunkGrid(ArrayShape shape, Tiling tiling, int groupLength) {
    /** The format's bound on a chunk, which bounds a decoder's memory however many channels there are. */
    public static final int MAX_CHUNK_SAMPLES = 4 * Tiling.MAX_TILE_PIXELS;

    private static final int TYPE_MASK = 0xF;
    private static final int CHANNEL_AXIS = 0x10;
    private static final int FEWER_BITS = 0x20;
    private static final int OWN_ROLES = 0x40;
    private static final int CUT = 0x80;

    /** Whether a chunk of this size is within the format's bounds. */
    public static boolean fits(ArrayShape shape, Tiling tiling, int groupLength) {
        long height = (long) tiling.tileHeight() * groupLength;
        int pixels = Math.min(Tiling.MAX_TILE_PIXELS, MAX_CHUNK_SAMPLES / shape.channels());
        return TileDecoder.fits(tiling.tileWidth(), height, pixels);
    }

    public int groups() {
        return (shape.frames() - 1) / groupLength + 1;
    }

    public int framesIn(int group) {
        return Math.min(groupLength, shape.frames() - group * groupLength);
    }

    public int chunks() {
        return groups() * tiling.count();
    }

    public int groupOf(int chunk) {
        return chunk / tiling.count();
    }

    public Area tileOf(int chunk) {
        return tiling.tile(chunk % tiling.count());
    }

    /** The chunks of a group that a rectangle touches. */
    public List<Integer> chunksIn(int group, Area area) {
        return tiling.tilesIn(area).stream()
                .map(tile -> group * tiling.count() + tile)
                .toList();
    }

    /** What a chunk covers, for a person to read. */
    public String nameOf(int chunk) {
        String tile = tiling.nameOf(chunk % tiling.count());
        if (shape.frameAxes().isEmpty()) {
            return tile;
        }
        int first = groupOf(chunk) * groupLength;
        int last = first + framesIn(groupOf(chunk)) - 1;
        String frames = first == last ? "frame " + first : "the group of frames " + first + " to " + last;
        return tiling.count() == 1 ? frames : tile + " in " + frames;
    }

    public ChunkGrid withFrames(int frames) {
        return new ChunkGrid(shape.with(List.of(frames), shape.width(), shape.height()), tiling, groupLength).checked();
    }

    /** The payload of the array section. If the file is open-ended, its one axis of frames is written as 0. */
    public byte[] write(boolean openEnded) {
        boolean fewerBits = shape.bits() != shape.type().bits();
        boolean cut = openEnded || chunks() > 1;
        ByteSink sink = new ByteSink();
        sink.writeByte(NumberType.STORED.indexOf(shape.type())
                | (shape.channelAxis() ? CHANNEL_AXIS : 0)
                | (fewerBits ? FEWER_BITS : 0)
                | (shape.hasUsualRoles() ? 0 : OWN_ROLES)
                | (cut ? CUT : 0));
        sink.writeByte(shape.axes().size());
        for (int axis = 0; axis < shape.axes().size(); axis++) {
            sink.writeVarint(openEnded && axis == 0 ? 0 : shape.axes().get(axis));
        }
        if (fewerBits) {
            sink.writeByte(shape.bits());
        }
        if (!shape.hasUsualRoles()) {
            sink.write(shape.roleBytes());
        }
        if (cut) {
            sink.writeVarint(tiling.tileWidth());
            sink.writeVarint(tiling.tileHeight());
            sink.writeVarint(groupLength);
        }
        return sink.toArray();
    }

    /** Whether the payload leaves the number of frames to the index. */
    static boolean isOpenEnded(ByteSource source) {
        source.readByte();
        return source.readByte() > 0 && source.readVarint() == 0;
    }

    /** An open-ended file is read as if it had one frame. */
    static ChunkGrid read(ByteSource source) {
        boolean openEnded = isOpenEnded(source.copy());
        int flags = source.readByte();
        ArrayShape shape;
        try {
            shape = readShape(source, flags, openEnded);
        } catch (IllegalArgumentException impossible) {
            throw new BadDataException("its shape is impossible: " + impossible.getMessage());
        }
        require(!openEnded || (shape.frameAxes().size() == 1 && (flags & CUT) != 0), "its shape is impossible");
        boolean cut = (flags & CUT) != 0;
        int tileWidth = cut ? source.readVarint() : shape.width();
        int tileHeight = cut ? source.readVarint() : shape.height();
        int groupLength = cut ? source.readVarint() : shape.frames();
        Tiling tiling = new Tiling(shape.width(), shape.height(), tileWidth, tileHeight);
        require(
                tileWidth > 0 && tileHeight > 0 && groupLength > 0 && fits(shape, tiling, groupLength),
                "its tiles are empty, or larger than the format allows");
        return new ChunkGrid(shape, tiling, groupLength).checked();
    }

    /** Whether an int can number the chunks. */
    public boolean isCountable() {
        long tiles = (long) tiling.columns() * tiling.rows();
        return tiles < Integer.MAX_VALUE / groups();
    }

    private ChunkGrid checked() {
        require(isCountable(), "it has more tiles than the format allows");
        return this;
    }

    private static ArrayShape readShape(ByteSource source, int flags, boolean openEnded) {
        require((flags & TYPE_MASK) < NumberType.STORED.size(), "its sample type needs a newer version of Intarsia");
        NumberType type = NumberType.STORED.get(flags & TYPE_MASK);
        List<Integer> axes = new ArrayList<>();
        for (int left = source.readByte(); left > 0; left--) {
            axes.add(source.readVarint());
        }
        if (openEnded) {
            axes.set(0, 1);
        }
        int bits = (flags & FEWER_BITS) != 0 ? source.readByte() : type.bits();
        boolean channelAxis = (flags & CHANNEL_AXIS) != 0;
        int channels = channelAxis && !axes.isEmpty() ? axes.get(axes.size() - 1) : 1;
        List<Role> roles = new ArrayList<>(ArrayShape.usualRoles(channels));
        for (int c = 0; (flags & OWN_ROLES) != 0 && c < channels; c++) {
            int role = source.readByte();
            require(role < Role.STORED.size(), "its channels have roles that need a newer version of Intarsia");
            roles.set(c, Role.STORED.get(role));
        }
        return new ArrayShape(type, bits, axes, channelAxis, Collections.unmodifiableList(roles));
    }
}
