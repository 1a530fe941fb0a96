package org.intarsia.python;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;

/**
 * One client's socket. A message is a byte for its kind, four for its length, and its body. The two sides take turns,
 * so neither can block the other by writing.
 */
final class Connection implements Closeable {
    /** Fields: a call, or its reply. */
    static final byte FIELDS = 'F';

    /** Samples, or the bytes of a file. */
    static final byte DATA = 'D';

    /** Fields that ask the client for rows of its array. */
    static final byte ROWS = 'R';

    static final byte NOTICE = 'N';
    static final byte ERROR = 'E';

    private static final byte HEARTBEAT = 'H';
    private static final int HEADER_BYTES = 5;
    private static final int BUFFER_BYTES = 1 << 18;

    private final SocketChannel channel;
    private final ByteBuffer in = ByteBuffer.allocateDirect(BUFFER_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .limit(0);
    private final ByteBuffer out = ByteBuffer.allocateDirect(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private final ReentrantLock writing = new ReentrantLock();

    Connection(SocketChannel channel) throws IOException {
        this.channel = channel;
        channel.setOption(StandardSocketOptions.SO_SNDBUF, 8 * BUFFER_BYTES);
    }

    /** The next message's body. One too large for the heap is read to its end all the same, so that the error can be told. */
    byte[] receive() throws IOException {
        while (in.remaining() < HEADER_BYTES) {
            fill();
        }
        in.get();
        int length = in.getInt();
        byte[] body;
        try {
            body = new byte[length];
        } catch (OutOfMemoryError tooLarge) {
            for (int left = length; left > 0; ) {
                int count = available(left);
                in.position(in.position() + count);
                left -= count;
            }
            throw tooLarge;
        }
        for (int at = 0; at < length; ) {
            int count = available(length - at);
            in.get(body, at, count);
            at += count;
        }
        return body;
    }

    void send(byte kind, Object... fields) throws IOException {
        byte[] body = Fields.pack(List.of(fields));
        send(kind, body, 0, body.length);
    }

    /** What does not fill the buffer waits there for {@link #flush()}. */
    void send(byte kind, byte[] bytes, int from, int length) throws IOException {
        writing.lock();
        try {
            if (out.remaining() < HEADER_BYTES) {
                flush();
            }
            out.put(kind).putInt(length);
            for (int at = 0; at < length; ) {
                if (!out.hasRemaining()) {
                    flush();
                }
                int count = Math.min(out.remaining(), length - at);
                out.put(bytes, from + at, count);
                at += count;
            }
        } finally {
            writing.unlock();
        }
    }

    void flush() throws IOException {
        writing.lock();
        try {
            for (out.flip(); out.hasRemaining(); ) {
                channel.write(out);
            }
        } finally {
            out.clear();
            writing.unlock();
        }
    }

    /** Whether the client has hung up, which only a write can tell while the call's own thread is at work. */
    boolean isAbandoned() {
        if (!writing.tryLock()) {
            return false;
        }
        try {
            send(HEARTBEAT);
            flush();
            return false;
        } catch (IOException gone) {
            return true;
        } finally {
            writing.unlock();
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private int available(int wanted) throws IOException {
        while (!in.hasRemaining()) {
            fill();
        }
        return Math.min(wanted, in.remaining());
    }

    private void fill() throws IOException {
        int read = channel.read(in.compact());
        in.flip();
        if (read < 0) {
            throw new EOFException("the client has hung up");
        }
    }
}
