package org.intarsia.imageio.png;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.FileBytes;

/** The zlib stream that runs through the bodies of some chunks. */
final class ZlibSource implements AutoCloseable {
    private static final int STEP = 1 << 16;

    private final FileBytes file;
    private final Iterator<Chunk> chunks;
    private final Inflater inflater = new Inflater();
    private Chunk rest = new Chunk("IDAT", 0, 0);

    ZlibSource(FileBytes file, List<Chunk> chunks) {
        this.file = file;
        this.chunks = chunks.iterator();
    }

    /** Reads {@code length} bytes, or fewer if the stream has come to its proper end. */
    int read(byte[] target, int from, int length) throws IOException {
        int done = 0;
        try {
            while (done < length && !inflater.finished()) {
                int count = inflater.inflate(target, from + done, length - done);
                done += count;
                if (count == 0 && !inflater.finished()) {
                    feed();
                }
            }
        } catch (DataFormatException damaged) {
            throw new IntarsiaException("the PNG's compressed data is damaged", damaged);
        }
        return done;
    }

    /** Reading on makes zlib verify its own checksum. */
    void checkEnd() throws IOException {
        read(new byte[1], 0, 1);
    }

    private void feed() throws IOException {
        if (inflater.needsDictionary() || (rest.length() == 0 && !chunks.hasNext())) {
            throw new IntarsiaException("the PNG's compressed data is truncated or damaged");
        }
        Chunk chunk = rest.length() > 0 ? rest : chunks.next();
        inflater.setInput(chunk.body(file, STEP));
        rest = chunk.skipping(STEP);
    }

    @Override
    public void close() {
        inflater.end();
    }
}
