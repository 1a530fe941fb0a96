package org.intarsia.imageio.webp.lossy;

import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Request;

/** Decodes one key frame. */
public final class LossyDecoder {
    private static final int TAG_BYTES = 3;
    private static final String START_CODE = "\235\001\052";
    private static final int WIDTH_AT = 6;
    private static final int HEIGHT_AT = 8;
    private static final int HEADER_BYTES = 10;
    private static final int SIDE_MASK = 0x3FFF;
    private static final int LAST_VERSION = 3;
    private static final int PARTITION_SIZE_BYTES = 3;
    private static final int MACROBLOCK = 16;
    private static final int SUBBLOCK = 4;

    private final byte[] file;
    private final int start;
    private final int end;
    private final int firstPartitionEnd;
    private final int width;
    private final int height;
    private final int columns;
    private final int rows;

    /** Reads the header of the frame between two offsets. Nothing of the frame's size is allocated yet. */
    public LossyDecoder(byte[] file, int start, int end) throws IntarsiaException {
        this.file = file;
        this.start = start;
        this.end = end;
        checkRoom(start, HEADER_BYTES);
        int tag = littleEndian(start, TAG_BYTES);
        boolean shownKeyFrame = (tag & 1) == 0 && (tag >> 4 & 1) == 1;
        if (!shownKeyFrame || (tag >> 1 & 7) > LAST_VERSION || !Bytes.matches(file, start + TAG_BYTES, START_CODE)) {
            throw new IntarsiaException("the WebP is damaged: its lossy data is not a VP8 key frame");
        }
        // The two bits above each side ask a player to enlarge the frame; WebP ignores them.
        width = littleEndian(start + WIDTH_AT, Short.BYTES) & SIDE_MASK;
        height = littleEndian(start + HEIGHT_AT, Short.BYTES) & SIDE_MASK;
        columns = (width + MACROBLOCK - 1) / MACROBLOCK;
        rows = (height + MACROBLOCK - 1) / MACROBLOCK;
        firstPartitionEnd = checkRoom(start + HEADER_BYTES, tag >> 5);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Returns opaque ARGB pixels in raster order. */
    public int[] decode() throws IntarsiaException {
        BoolDecoder first = new BoolDecoder(file, start + HEADER_BYTES, firstPartitionEnd);
        FrameHeader header = new FrameHeader(first);
        first.checkNotExhausted();
        BoolDecoder[] partitions = tokenPartitions(header.partitions);
        Frame frame = new Frame(header);
        for (int row = 0; row < rows; row++) {
            Request.checkInterruption();
            BoolDecoder tokens = partitions[row % partitions.length];
            for (int column = 0; column < columns; column++) {
                frame.readMacroblock(first, tokens, column, row);
            }
            first.checkNotExhausted();
            tokens.checkNotExhausted();
            frame.luma.extendRight(row);
        }
        // Prediction within a frame uses unfiltered samples, so the filter runs last.
        frame.filter();
        return Colours.toArgb(frame.luma, frame.u, frame.v, width, height);
    }

    private BoolDecoder[] tokenPartitions(int count) throws IntarsiaException {
        BoolDecoder[] partitions = new BoolDecoder[count];
        int from = checkRoom(firstPartitionEnd, PARTITION_SIZE_BYTES * (count - 1));
        for (int i = 0; i < count - 1; i++) {
            int to = checkRoom(from, littleEndian(firstPartitionEnd + PARTITION_SIZE_BYTES * i, PARTITION_SIZE_BYTES));
            partitions[i] = new BoolDecoder(file, from, to);
            from = to;
        }
        partitions[count - 1] = new BoolDecoder(file, from, end);
        return partitions;
    }

    /** Returns the end of these bytes, if the frame has them. */
    private int checkRoom(int from, int length) throws IntarsiaException {
        if (length > end - from) {
            throw new IntarsiaException("the WebP is truncated");
        }
        return from + length;
    }

    private int littleEndian(int at, int bytes) {
        return bytes == 0 ? 0 : (file[at] & 0xFF) | littleEndian(at + 1, bytes - 1) << Byte.SIZE;
    }

    /** The samples while they are rebuilt, and what the filter must know of each macroblock. */
    private final class Frame {
        final Plane luma = new Plane(columns, rows, MACROBLOCK);
        final Plane u = new Plane(columns, rows, MACROBLOCK / 2);
        final Plane v = new Plane(columns, rows, MACROBLOCK / 2);

        private final byte[] filterLevels = new byte[columns * rows];
        private final boolean[] filteredInside = new boolean[columns * rows];
        private final Modes modes = new Modes(columns);
        private final Prediction prediction = new Prediction();
        private final FrameHeader header;
        private final Residue residue;

        Frame(FrameHeader header) {
            this.header = header;
            residue = new Residue(header.tokenProbabilities, columns);
        }

        void readMacroblock(BoolDecoder first, BoolDecoder tokens, int column, int row) {
            int segment = header.readSegment(first);
            boolean skipped = header.readSkip(first);
            modes.read(first, column);
            if (skipped) {
                residue.skip(column, !modes.bySubblock());
            } else {
                residue.read(tokens, column, !modes.bySubblock(), header.quantisers[segment]);
            }
            if (modes.bySubblock()) {
                rebuildSubblocks(luma.macroblock(column, row));
            } else {
                rebuild(luma, column, row, modes.luma, 0);
            }
            rebuild(u, column, row, modes.chroma, Residue.FIRST_U);
            rebuild(v, column, row, modes.chroma, Residue.FIRST_V);
            filterLevels[row * columns + column] = (byte) header.filterLevel(segment, modes.bySubblock());
            filteredInside[row * columns + column] = modes.bySubblock() || !residue.isEmpty();
        }

        void filter() {
            LoopFilter filter = new LoopFilter(header.simpleFilter, header.sharpness);
            for (Plane plane : header.simpleFilter ? new Plane[] {luma} : new Plane[] {luma, u, v}) {
                Request.checkInterruption();
                for (int i = 0; i < filterLevels.length; i++) {
                    if (filterLevels[i] != 0) {
                        filter.apply(plane, i % columns, i / columns, filterLevels[i], filteredInside[i]);
                    }
                }
            }
        }

        private void rebuild(Plane plane, int column, int row, int mode, int firstBlock) {
            Prediction.macroblock(plane, column, row, mode);
            int corner = plane.macroblock(column, row);
            int block = firstBlock;
            for (int y = 0; y < plane.side; y += SUBBLOCK) {
                for (int x = 0; x < plane.side; x += SUBBLOCK) {
                    residue.add(block++, plane, corner + y * plane.stride + x);
                }
            }
        }

        private void rebuildSubblocks(int corner) {
            int block = 0;
            for (int y = 0; y < MACROBLOCK; y += SUBBLOCK) {
                for (int x = 0; x < MACROBLOCK; x += SUBBLOCK, block++) {
                    int at = corner + y * luma.stride + x;
                    // The macroblock to the right is not decoded yet, so the row above it stands in at every height.
                    int beyond = (x + SUBBLOCK < MACROBLOCK ? at : corner + x) - luma.stride + SUBBLOCK;
                    prediction.subblock(luma, at, beyond, modes.subblocks[block]);
                    residue.add(block, luma, at);
                }
            }
        }
    }
}
