package org.intarsia.imageio.plugin;

import java.io.IOException;
import javax.imageio.stream.ImageInputStream;

/** What the next bytes of a stream begin. */
enum Signature {
    FILE,
    PACKET,
    OTHER;

    /** The third byte of a file is this, plus the format's version. */
    private static final int VERSION_MARK = 0xA0;

    private static final int VERSION_BITS = 0xF;

    /** The third byte of a packet. Later versions are not claimed, since theirs would match ordinary text. */
    private static final int PACKET_MARK = 0x51;

    /** Leaves the stream where it was. */
    static Signature of(ImageInputStream in) throws IOException {
        in.mark();
        try {
            int third = in.read() == 'I' && in.read() == 'T' ? in.read() : -1;
            return (third & ~VERSION_BITS) == VERSION_MARK ? FILE : third == PACKET_MARK ? PACKET : OTHER;
        } finally {
            in.reset();
        }
    }
}
