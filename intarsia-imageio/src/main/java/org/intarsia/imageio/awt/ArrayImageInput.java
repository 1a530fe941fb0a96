package org.intarsia.imageio.awt;

import java.util.Objects;
import javax.imageio.stream.ImageInputStreamImpl;
import org.intarsia.imageio.common.Request;

/** An array as a plugin's input. It knows its length, copies nothing, and is where a plugin notices interruption. */
final class ArrayImageInput extends ImageInputStreamImpl {
    private final byte[] file;

    ArrayImageInput(byte[] file) {
        this.file = file;
    }

    @Override
    public int read() {
        bitOffset = 0;
        return streamPos < file.length ? file[(int) streamPos++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int from, int length) {
        Objects.checkFromIndexSize(from, length, target.length);
        Request.checkInterruption();
        bitOffset = 0;
        if (streamPos >= file.length) {
            return length == 0 ? 0 : -1;
        }
        int count = (int) Math.min(length, file.length - streamPos);
        System.arraycopy(file, (int) streamPos, target, from, count);
        streamPos += count;
        return count;
    }

    @Override
    public long length() {
        return file.length;
    }
}
