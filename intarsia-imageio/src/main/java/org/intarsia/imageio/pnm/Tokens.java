package org.intarsia.imageio.pnm;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Bytes;

/** The text of a Netpbm file: words and numbers between white space and comments. */
final class Tokens {
    private static final int MAX_WORD = 64;

    private final byte[] file;
    private final List<byte[]> comments = new ArrayList<>();
    private int position;

    Tokens(byte[] file) {
        this.file = file;
        position = Bytes.afterByteOrderMark(file);
    }

    /** The comments passed since the last call. */
    List<byte[]> takeComments() {
        List<byte[]> taken = List.copyOf(comments);
        comments.clear();
        return taken;
    }

    int position() {
        return position;
    }

    void seek(int newPosition) {
        position = newPosition;
        comments.clear();
    }

    /** Whether anything but white space and comments is left. */
    boolean hasMore() {
        while (position < file.length && isSeparator(file[position])) {
            skipComment();
            position = Math.min(position + 1, file.length);
        }
        return position < file.length;
    }

    /** Whether another picture of the Netpbm family starts here. */
    boolean atMagicNumber() {
        return hasMore()
                && position + 2 < file.length
                && file[position] == 'P'
                && "1234567fF".indexOf(file[position + 1]) >= 0
                && isSeparator(file[position + 2]);
    }

    boolean atDigit() {
        return hasMore() && file[position] >= '0' && file[position] <= '9';
    }

    String word() throws IntarsiaException {
        requireMore();
        int start = position;
        while (position < file.length && !isSeparator(file[position]) && position - start < MAX_WORD) {
            position++;
        }
        return new String(file, start, position - start, StandardCharsets.ISO_8859_1);
    }

    String restOfLine() {
        int start = position;
        while (position < file.length && file[position] != '\n' && file[position] != '\r') {
            position++;
        }
        return new String(file, start, position - start, StandardCharsets.ISO_8859_1).strip();
    }

    int number() throws IntarsiaException {
        requireMore();
        long value = 0;
        while (position < file.length && !isSeparator(file[position])) {
            value = 10 * value + digit();
            if (value > Integer.MAX_VALUE) {
                throw new IntarsiaException("it has a number that is too large, on line " + line());
            }
        }
        return (int) value;
    }

    /** One digit: those of a plain bitmap need no space between them. */
    int digit() throws IntarsiaException {
        requireMore();
        int digit = file[position] - '0';
        if (digit < 0 || digit > 9) {
            throw new IntarsiaException("it has something other than a whole number on line " + line());
        }
        position++;
        return digit;
    }

    /** Passes the end of the header and the binary samples after it, and returns where those start. */
    int takeBinary(long rowBytes, int rows) throws IntarsiaException {
        skipComment();
        long start = position + 1L;
        if (rowBytes > (file.length - start) / rows) {
            throw new IntarsiaException("it is truncated");
        }
        // The header ends in one byte, but CR LF is plain enough when the samples then end with the file.
        if (Bytes.matches(file, position, "\r\n") && start + rowBytes * rows + 1 == file.length && endsLinesInCrLf()) {
            start++;
        }
        position = (int) (start + rowBytes * rows);
        return (int) start;
    }

    void requireBytes(long count) throws IntarsiaException {
        if (count > file.length - position) {
            throw new IntarsiaException("it is truncated");
        }
    }

    private boolean endsLinesInCrLf() {
        int end = 0;
        while (file[end] != '\r' && file[end] != '\n') {
            end++;
        }
        return Bytes.matches(file, end, "\r\n");
    }

    private void requireMore() throws IntarsiaException {
        if (!hasMore()) {
            throw new IntarsiaException("it is truncated");
        }
    }

    private void skipComment() {
        if (position < file.length && file[position] == '#') {
            int start = position + (Bytes.matches(file, position, "# ") ? 2 : 1);
            restOfLine();
            comments.add(Arrays.copyOfRange(file, start, position));
        }
    }

    private int line() {
        int line = 1;
        for (int i = 0; i < position; i++) {
            line += file[i] == '\n' ? 1 : 0;
        }
        return line;
    }

    private static boolean isSeparator(byte value) {
        return value == ' ' || value == '#' || (value >= '\t' && value <= '\r');
    }
}
