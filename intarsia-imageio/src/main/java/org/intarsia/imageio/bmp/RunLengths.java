package org.intarsia.imageio.bmp;

import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;

/** Decodes RLE8 and RLE4. Pixels that the code passes over keep index 0, and those beyond a row's end are padding. */
final class RunLengths {
    private static final int END_OF_ROW = 0;
    private static final int END_OF_PICTURE = 1;
    private static final int MOVE = 2;

    private final byte[] file;
    private final BmpHeader header;
    private final SampleBuffer indices;
    private int at;
    private long x;
    private long y;

    RunLengths(byte[] file, BmpHeader header, SampleBuffer indices) {
        this.file = file;
        this.header = header;
        this.indices = indices;
        at = header.pixelOffset;
    }

    void decode() throws IntarsiaException {
        while (y < indices.height() - 1 || (y < indices.height() && x < indices.width())) {
            int count = next();
            int value = next();
            if (count > 0) {
                for (int i = 0; i < count; i++) {
                    put(value, i);
                }
            } else if (value == END_OF_ROW) {
                Request.checkInterruption();
                x = 0;
                y++;
            } else if (value == END_OF_PICTURE) {
                return;
            } else if (value == MOVE) {
                x += next();
                y += next();
            } else {
                copy(value);
            }
        }
    }

    private void copy(int count) throws IntarsiaException {
        int start = at;
        int value = 0;
        for (int i = 0; i < count; i++) {
            value = header.depth == Byte.SIZE || i % 2 == 0 ? next() : value;
            put(value, i);
        }
        at += (at - start) % 2;
    }

    /** At four bits a byte holds two indices, which take turns. */
    private void put(int value, int turn) {
        if (x < indices.width()) {
            long row = header.topDown ? y : indices.height() - 1 - y;
            int index = header.depth == Byte.SIZE ? value : (turn % 2 == 0 ? value >> 4 : value & 0xF);
            indices.set((int) (row * indices.width() + x), index);
        }
        x++;
    }

    private int next() throws IntarsiaException {
        if (at >= file.length) {
            throw new IntarsiaException("the BMP is truncated");
        }
        return file[at++] & 0xFF;
    }
}
