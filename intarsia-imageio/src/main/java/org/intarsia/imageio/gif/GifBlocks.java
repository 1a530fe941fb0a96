package org.intarsia.imageio.gif;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Canvas.Disposal;
import org.intarsia.imageio.common.Request;

/** Walks the blocks of a GIF for its frames' places, and to notice truncation, which the JDK lets pass. */
final class GifBlocks {
    private static final int SCREEN_SIZE = 6;
    private static final int SCREEN_FLAGS = 10;
    private static final int HEADER_BYTES = 13;
    private static final int EXTENSION = 0x21;
    private static final int GRAPHIC_CONTROL = 0xF9;
    private static final int COMMENT = 0xFE;
    private static final int APPLICATION = 0xFF;
    private static final int IMAGE = 0x2C;
    static final int TRAILER = 0x3B;
    private static final int DESCRIPTOR_BYTES = 10;
    private static final int HAS_COLOURS = 0x80;

    /** A frame's rectangle, what becomes of it, the size of its compressed data, and where its flags and its blocks lie. */
    record Frame(
            int left,
            int top,
            int width,
            int height,
            Disposal disposal,
            int dataBytes,
            int flagsAt,
            int start,
            int end) {}

    private final byte[] file;
    private final List<byte[]> comments = new ArrayList<>();

    GifBlocks(byte[] file) {
        this.file = file;
    }

    int screenWidth() throws IntarsiaException {
        return number(SCREEN_SIZE);
    }

    int screenHeight() throws IntarsiaException {
        return number(SCREEN_SIZE + 2);
    }

    /** The comments that {@link #frames} met. */
    List<byte[]> comments() {
        return comments;
    }

    List<Frame> frames(Request request) throws IntarsiaException {
        List<Frame> frames = new ArrayList<>();
        Disposal disposal = Disposal.KEEP;
        int at = HEADER_BYTES + colourBytes(SCREEN_FLAGS);
        int start = at;
        while (unsigned(at) != TRAILER) {
            if (unsigned(at) == EXTENSION) {
                disposal = unsigned(at + 1) == GRAPHIC_CONTROL ? disposal(unsigned(at + 3)) : disposal;
                int end = afterData(at + 2);
                takeExtension(at, request);
                at = end;
            } else if (unsigned(at) == IMAGE) {
                int flagsAt = at + DESCRIPTOR_BYTES - 1;
                int data = at + DESCRIPTOR_BYTES + colourBytes(flagsAt) + 1;
                int end = afterData(data);
                frames.add(new Frame(
                        number(at + 1),
                        number(at + 3),
                        number(at + 5),
                        number(at + 7),
                        disposal,
                        end - data,
                        flagsAt,
                        start,
                        end));
                start = end;
                disposal = Disposal.KEEP;
                at = end;
            } else if (unsigned(at) == 0) {
                // Some writers end a block twice.
                at++;
            } else {
                throw new IntarsiaException("the GIF is damaged at byte " + at);
            }
        }
        return frames;
    }

    private void takeExtension(int start, Request request) throws IntarsiaException {
        int label = unsigned(start + 1);
        if (label == COMMENT) {
            ByteArrayOutputStream comment = new ByteArrayOutputStream();
            for (int at = start + 2; unsigned(at) != 0; at += unsigned(at) + 1) {
                comment.write(file, at + 1, unsigned(at));
            }
            comments.add(comment.toByteArray());
        } else if (label == APPLICATION ? !onlySetsUp(start + 3) : label != GRAPHIC_CONTROL) {
            request.tell(Notice.dropped("a GIF extension", "its profiles, XMP and plain text are not kept"));
        }
    }

    /** The count of loops, or the gamma that ImageMagick notes in every file. */
    private boolean onlySetsUp(int name) {
        return Bytes.matches(file, name, "NETSCAPE") || Bytes.matches(file, name, "ImageMagick");
    }

    private static Disposal disposal(int flags) {
        return switch ((flags >> 2) & 7) {
            case 2 -> Disposal.CLEAR;
            case 3 -> Disposal.RESTORE;
            default -> Disposal.KEEP;
        };
    }

    private int colourBytes(int flagsAt) throws IntarsiaException {
        int flags = unsigned(flagsAt);
        return (flags & HAS_COLOURS) == 0 ? 0 : 3 * (2 << (flags & 7));
    }

    private int afterData(int start) throws IntarsiaException {
        int at = start;
        while (unsigned(at) != 0) {
            at += unsigned(at) + 1;
        }
        return at + 1;
    }

    private int number(int at) throws IntarsiaException {
        return unsigned(at) | (unsigned(at + 1) << Byte.SIZE);
    }

    private int unsigned(int at) throws IntarsiaException {
        if (at >= file.length) {
            throw new IntarsiaException("the GIF is truncated");
        }
        return file[at] & 0xFF;
    }
}
