package org.intarsia.imageio.png;

import java.util.Iterator;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.intarsia.IntarsiaException;

/** The zlib stream that runs through the bodies of some chunks. */
final class ZlibSource implements AutoCloseable {
    private final byte[] file;
    private final Iterator<Chunk> chunks;
    private final Inflater inflater = new Inflater();

    ZlibSource(byte[] file, List<Chunk> chunks) {
        this.file = file;
        this.chunks = chunks.iterator();
    }

    /** Reads {@code length} bytes, or fewer if the stream has come to its proper end. */
    int read(byte[] target, int from, int length) throws IntarsiaException {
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

    private void feed() throws IntarsiaException {
        if (inflater.needsDictionary() || !chunks.hasNext()) {
            throw new IntarsiaException("the PNG's compressed data is truncated or damaged");
        }
        Chunk chunk = chunks.next();
        inflater.setInput(file, chunk.start(), chunk.length());
    }

    @Override
    public void close() {
        inflater.end();
    }
}
