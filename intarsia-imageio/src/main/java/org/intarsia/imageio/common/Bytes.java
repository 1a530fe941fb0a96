package org.intarsia.imageio.common;

import java.nio.charset.StandardCharsets;

/** Signatures and big-endian numbers in byte arrays. */
public final class Bytes {
    private static final String BYTE_ORDER_MARK = "\357\273\277";

    private Bytes() {}

    /** Whether the bytes from {@code at} on are the characters of the text, each taken as one byte. */
    public static boolean matches(byte[] bytes, int at, String text) {
        if (text.length() > bytes.length - at) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (bytes[at + i] != (byte) text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Where text starts: editors on Windows put a UTF-8 byte-order mark before it. */
    public static int afterByteOrderMark(byte[] bytes) {
        return matches(bytes, 0, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK.length() : 0;
    }

    public static byte[] of(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The bytes as text, one character each. */
    public static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public static int unsignedShort(byte[] bytes, int at) {
        return ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
    }

    public static int integer(byte[] bytes, int at) {
        return (unsignedShort(bytes, at) << 16) | unsignedShort(bytes, at + 2);
    }

    public static byte[] join(byte[] first, byte[] second) {
        byte[] both = new byte[first.length + second.length];
        System.arraycopy(first, 0, both, 0, first.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
