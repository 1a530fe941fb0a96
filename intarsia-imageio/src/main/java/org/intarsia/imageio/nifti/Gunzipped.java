package org.intarsia.imageio.nifti;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.raw.Storage;
import org.jspecify.annotations.Nullable;

/** The content of a gzip file. Reading forwards is quick; going back starts again. */
final class Gunzipped implements Storage {
    /** Deflate shrinks nothing by more than this. */
    static final int MAX_RATIO = 1032;

    private static final int BUFFER_BYTES = 1 << 16;

    private final Storage file;
    private final long size;
    private final byte[] passedOver = new byte[BUFFER_BYTES];
    private @Nullable InputStream content;
    private long position;
    private long lastByte = Long.MAX_VALUE;
    private Runnable ifLonger = () -> {};

    Gunzipped(Storage file, long size) {
        this.file = file;
        this.size = size;
    }

    /** Says where the content should end. The read that gets there goes on to the checksum. */
    void expectEnd(long end, Request request, Notice ifMore) {
        lastByte = end - 1;
        ifLonger = () -> request.tell(ifMore);
    }

    @Override
    public void read(long at, byte[] target, int from, int length) throws IOException {
        InputStream in = content;
        // A failure leaves the position unknown.
        content = null;
        try {
            if (in == null || at < position) {
                if (in != null) {
                    in.close();
                }
                in = new GZIPInputStream(new Compressed(), BUFFER_BYTES);
                position = 0;
            }
            if (passOver(in, at - position) < at - position || in.readNBytes(target, from, length) < length) {
                throw new EOFException();
            }
            position = at + length;
            if (position <= lastByte) {
                content = in;
                return;
            }
            if (passOver(in, Long.MAX_VALUE) > 0) {
                ifLonger.run();
                ifLonger = () -> {};
            }
            in.close();
        } catch (EOFException early) {
            throw new IntarsiaException("it is truncated", early);
        } catch (ZipException damaged) {
            throw new IntarsiaException("its gzip data is damaged (" + damaged.getMessage() + ")", damaged);
        }
    }

    private long passOver(InputStream in, long most) throws IOException {
        long done = 0;
        while (done < most) {
            Request.checkInterruption();
            int count = in.read(passedOver, 0, (int) Math.min(BUFFER_BYTES, most - done));
            if (count < 0) {
                break;
            }
            done += count;
        }
        return done;
    }

    private final class Compressed extends InputStream {
        private long at;

        @Override
        public int read() throws IOException {
            return at < size ? file.read(at++, 1)[0] & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int from, int length) throws IOException {
            int count = Math.min(length, available());
            file.read(at, target, from, count);
            at += count;
            return count == 0 && length > 0 ? -1 : count;
        }

        /** The JDK asks this to learn whether another member follows, as one does in a file from bgzip. */
        @Override
        public int available() {
            return (int) Math.min(Integer.MAX_VALUE, size - at);
        }
    }
}
