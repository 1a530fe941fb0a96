package org.intarsia.container;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSource;

/**
 * Copies one file out of a stream, and reads no byte past its end. Where that end cannot be found, as after damage or
 * among packets, it copies all the rest; judging the bytes is left to whoever opens them.
 */
public final class FileCopier {
    private static final int BUFFER_BYTES = 1 << 14;
    private static final int VARINT_BITS = 35;

    private final InputStream input;
    private final OutputStream output;
    private final CRC32 crc = new CRC32();
    private final byte[] buffer = new byte[BUFFER_BYTES];

    /** Bytes that were copied to see whether they are the checksum, and are not. The first is highest. */
    private int ahead;

    private int aheadCount;

    private FileCopier(InputStream input, OutputStream output) {
        this.input = input;
        this.output = output;
    }

    public static void copy(InputStream input, OutputStream output) throws IOException {
        try {
            new FileCopier(input, output).copyFile();
        } catch (EOFException | BadDataException noEnd) {
            input.transferTo(output);
        }
    }

    private void copyFile() throws IOException {
        byte[] signature = {(byte) next(), (byte) next(), (byte) next()};
        if (Header.readSignature(new ByteSource(signature)) == Header.VERSION) {
            copyVersionOne();
            return;
        }
        crc.reset();
        long length = varint();
        int flags = next();
        finishBlock(length - 1, CheckedBlock.HEAD);
        if ((flags & StoredFile.CHUNKED) != 0) {
            for (int number = CheckedBlock.FIRST_CHUNK; (length = varint()) != ChunkIndex.END_OF_CHUNKS; number++) {
                finishBlock(length, number);
            }
            crc.reset();
            finishBlock(varint(), CheckedBlock.INDEX);
            skip(Integer.BYTES);
        }
    }

    /** Nothing counts the sections, so the file ends at the first place where its checksum follows one. */
    private void copyVersionOne() throws IOException {
        varint();
        varint();
        if ((next() & Header.TILED) != 0) {
            varint();
            varint();
        }
        do {
            next();
            skip(varint());
        } while (!checksumFollows(0));
    }

    private void finishBlock(long length, int number) throws IOException {
        skip(length);
        BadDataException.require(checksumFollows(number), "damaged");
        aheadCount = 0;
        crc.reset();
    }

    private boolean checksumFollows(int number) throws IOException {
        for (; aheadCount < Integer.BYTES; aheadCount++) {
            ahead |= copyByte() << (Byte.SIZE * (Integer.BYTES - 1 - aheadCount));
        }
        boolean matches = ahead == ((int) crc.getValue() ^ number);
        ahead = matches ? 0 : ahead;
        return matches;
    }

    private long varint() throws IOException {
        long value = 0;
        for (int shift = 0; shift < VARINT_BITS; shift += 7) {
            int next = next();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw new BadDataException("damaged");
    }

    private void skip(long count) throws IOException {
        long left = count;
        for (; left > 0 && aheadCount > 0; left--) {
            next();
        }
        while (left > 0) {
            int read = input.read(buffer, 0, (int) Math.min(left, buffer.length));
            if (read < 0) {
                throw new EOFException();
            }
            output.write(buffer, 0, read);
            crc.update(buffer, 0, read);
            left -= read;
        }
    }

    private int next() throws IOException {
        int value;
        if (aheadCount > 0) {
            value = ahead >>> (Integer.SIZE - Byte.SIZE);
            ahead <<= Byte.SIZE;
            aheadCount--;
        } else {
            value = copyByte();
        }
        crc.update(value);
        return value;
    }

    private int copyByte() throws IOException {
        int value = input.read();
        if (value < 0) {
            throw new EOFException();
        }
        output.write(value);
        return value;
    }
}
