package org.intarsia.imageio.tiff.compression;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose every code expands to a short string of bytes. */
abstract class Expander extends InputStream {
    final byte[] string;

    private int at;
    private int length;

    Expander(int longestString) {
        string = new byte[longestString];
    }

    /** Puts the next string at the start of {@link #string}, and returns its length, or -1 at the end. */
    abstract int expand() throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public final int read(byte[] target, int from, int wanted) throws IOException {
        int given = 0;
        while (given < wanted && length >= 0) {
            if (at == length) {
                at = 0;
                length = expand();
            } else {
                int part = Math.min(wanted - given, length - at);
                System.arraycopy(string, at, target, from + given, part);
                at += part;
                given += part;
            }
        }
        return given == 0 && wanted > 0 ? -1 : given;
    }
}
