package org.intarsia.imageio.jpeg;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Bytes;

/** A JPEG file taken apart: the application segments, in whatever order they came, and the coded picture without them. */
public final class JpegSegments {
    static final int APP0 = 0xE0;
    static final int APP1 = 0xE1;
    static final int APP2 = 0xE2;
    static final int APP13 = 0xED;
    static final int APP14 = 0xEE;
    static final int COMMENT = 0xFE;
    static final int MARK = 0xFF;

    private static final int FIRST_FRAME = 0xC0;
    private static final int PROGRESSIVE_FRAME = 0xC2;
    private static final int HUFFMAN_TABLES = 0xC4;
    private static final int ARITHMETIC_TABLES = 0xCC;
    private static final int LAST_FRAME = 0xCF;
    private static final int FIRST_RESTART = 0xD0;
    private static final int START = 0xD8;
    private static final int END = 0xD9;
    private static final int SCAN = 0xDA;
    private static final int FRAME_FIXED_BYTES = 6;
    private static final int COMPONENT_BYTES = 3;

    /** Each scan of a progressive file costs a pass over the whole picture. Real files have about ten. */
    private static final int MAX_SCANS = 500;

    /** A marker, and where the bytes after its length lie. */
    record Segment(int marker, int start, int end) {
        int length() {
            return end - start;
        }
    }

    private final byte[] file;
    private final List<Segment> applications = new ArrayList<>();
    private final ByteArrayOutputStream coded = new ByteArrayOutputStream();
    private final int end;
    private int frame = -1;
    private int scans;

    public JpegSegments(byte[] file) throws IntarsiaException {
        this.file = file;
        coded.write(file, 0, 2);
        int at = nextMarker(2);
        while (unsigned(at + 1) != END) {
            at = take(at);
        }
        coded.write(file, at, 2);
        end = at + 2;
        if (frame < 0 || scans == 0) {
            throw new IntarsiaException("the JPEG holds no picture");
        }
    }

    byte[] file() {
        return file;
    }

    /** Where the picture's own bytes end. */
    int end() {
        return end;
    }

    /** The application segments and comments. */
    List<Segment> applications() {
        return applications;
    }

    /** The file without its application segments and comments. */
    public byte[] coded() {
        return coded.toByteArray();
    }

    public int height() {
        return Bytes.unsignedShort(file, frame + 1);
    }

    public int width() {
        return Bytes.unsignedShort(file, frame + 3);
    }

    public int components() {
        return unsigned(frame + FRAME_FIXED_BYTES - 1);
    }

    /** Whether the first two of several components differ in resolution. */
    public boolean isSubsampled() {
        return file[frame + FRAME_FIXED_BYTES + 1] != file[frame + FRAME_FIXED_BYTES + COMPONENT_BYTES + 1];
    }

    int componentId(int component) {
        return unsigned(frame + FRAME_FIXED_BYTES + COMPONENT_BYTES * component);
    }

    /** The segments with this marker that begin with this text, each without it. */
    List<Segment> find(int marker, String prefix) {
        List<Segment> found = new ArrayList<>();
        for (Segment segment : applications) {
            int start = segment.start + prefix.length();
            if (segment.marker == marker && start <= segment.end && Bytes.matches(file, segment.start, prefix)) {
                found.add(new Segment(marker, start, segment.end));
            }
        }
        return found;
    }

    /** Takes the segment whose marker is here, and returns where the next one is. */
    private int take(int at) throws IntarsiaException {
        int marker = unsigned(at + 1);
        int length = at + 4 <= file.length ? Bytes.unsignedShort(file, at + 2) : Integer.MAX_VALUE;
        if (length > file.length - at - 2) {
            throw new IntarsiaException("the JPEG is truncated");
        }
        if (length < 2 || marker == START) {
            throw new IntarsiaException("the JPEG is damaged at byte " + at);
        }
        Segment segment = new Segment(marker, at + 4, at + 2 + length);
        int next = nextMarker(segment.end);
        if (marker >= APP0) {
            applications.add(segment);
            return next;
        }
        if (marker >= FIRST_FRAME && marker <= LAST_FRAME && marker != HUFFMAN_TABLES && marker != ARITHMETIC_TABLES) {
            takeFrame(segment);
        }
        if (marker == SCAN && ++scans > MAX_SCANS) {
            throw new IntarsiaException("the JPEG has more than " + MAX_SCANS + " scans");
        }
        coded.write(file, at, (marker == SCAN ? next : segment.end) - at);
        return next;
    }

    private void takeFrame(Segment segment) throws IntarsiaException {
        int length = segment.end - segment.start;
        boolean first = frame < 0;
        frame = segment.start;
        if (!first || length < FRAME_FIXED_BYTES || length != FRAME_FIXED_BYTES + COMPONENT_BYTES * components()) {
            throw new IntarsiaException("the JPEG's frame header is damaged");
        }
        if (segment.marker > PROGRESSIVE_FRAME || file[frame] != Byte.SIZE) {
            throw new IntarsiaException("arithmetic, lossless and 12-bit JPEG are not read");
        }
    }

    /** Passes coded data, with its stuffed zeros and restart markers, and any padding. */
    private int nextMarker(int from) throws IntarsiaException {
        for (int at = from; at + 1 < file.length; at++) {
            if (file[at] == (byte) MARK) {
                int marker = unsigned(at + 1);
                if (marker != 0 && marker != MARK && (marker < FIRST_RESTART || marker >= START)) {
                    return at;
                }
            }
        }
        throw new IntarsiaException("the JPEG is truncated");
    }

    private int unsigned(int at) {
        return file[at] & 0xFF;
    }
}
