package org.intarsia.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.teavm.interop.Address;
import org.teavm.interop.Import;
import org.teavm.runtime.heap.Heap;

/**
 * Carries bytes to and from {@code runtime.js}, through a window of linear memory. A reply is a list of named fields.
 * TeaVM's own bindings are not used, since they need {@code eval}, which many pages forbid.
 */
final class Host {
    private static final int WINDOW_BYTES = 1 << 16;
    private static final int WINDOW = Heap.alloc(WINDOW_BYTES).toInt();

    private Host() {}

    /** The file that is being opened. */
    static byte[] input(int length) {
        byte[] bytes = new byte[length];
        for (int start = 0, count; start < length; start += count) {
            count = Math.min(WINDOW_BYTES, length - start);
            fetch(start, WINDOW, count);
            for (int i = 0; i < count; i++) {
                bytes[start + i] = Address.fromInt(WINDOW + i).getByte();
            }
        }
        return bytes;
    }

    static void reply(String name, byte[] value) {
        send(name.getBytes(UTF_8));
        send(value);
    }

    static void reply(String name, String value) {
        reply(name, value.getBytes(UTF_8));
    }

    static void reply(String name, int value) {
        reply(name, Integer.toString(value));
    }

    /** Sends words with their lowest byte first. */
    static void reply(String name, int[] words) {
        byte[] bytes = new byte[Integer.BYTES * words.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (words[i / Integer.BYTES] >> (Byte.SIZE * (i % Integer.BYTES)));
        }
        reply(name, bytes);
    }

    private static void send(byte[] bytes) {
        begin(bytes.length);
        int window = WINDOW;
        for (int start = 0, count; start < bytes.length; start += count) {
            count = Math.min(WINDOW_BYTES, bytes.length - start);
            for (int i = 0; i < count; i++) {
                Address.fromInt(window + i).putByte(bytes[start + i]);
            }
            store(start, window, count);
        }
    }

    @Import(module = "host", name = "fetch")
    private static native void fetch(int position, int address, int count);

    @Import(module = "host", name = "begin")
    private static native void begin(int length);

    @Import(module = "host", name = "store")
    private static native void store(int position, int address, int count);
}
