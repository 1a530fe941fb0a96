package org.intarsia.imageio.png;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Canvas.Disposal;
import org.intarsia.imageio.common.FileBytes;

/** A frame of an animated PNG: its fcTL chunk, and the data that follows. */
record AnimationFrame(int left, int top, int width, int height, Disposal disposal, boolean blend, List<Chunk> data) {
    private static final int CONTROL_BYTES = 26;
    private static final int SEQUENCE_BYTES = 4;
    private static final int DELAY_BYTES = 4;

    static List<AnimationFrame> listOf(FileBytes file, List<Chunk> chunks, PngHeader header) throws IOException {
        List<AnimationFrame> frames = new ArrayList<>();
        for (Chunk chunk : chunks) {
            if (chunk.is("fcTL")) {
                frames.add(parse(file, chunk, header));
            } else if (!frames.isEmpty() && (chunk.is("IDAT") || chunk.is("fdAT"))) {
                frames.get(frames.size() - 1).data.add(chunk.is("IDAT") ? chunk : chunk.skipping(SEQUENCE_BYTES));
            }
        }
        return frames;
    }

    /** Whether this frame is what a reader that knows nothing of animation shows. */
    boolean isDefaultPicture() {
        return !data.isEmpty() && data.get(0).is("IDAT");
    }

    private static AnimationFrame parse(FileBytes file, Chunk chunk, PngHeader header) throws IOException {
        if (chunk.length() != CONTROL_BYTES) {
            throw new IntarsiaException("a frame of the PNG is damaged");
        }
        ByteBuffer fields = ByteBuffer.wrap(chunk.body(file, CONTROL_BYTES)).position(SEQUENCE_BYTES);
        int width = fields.getInt();
        int height = fields.getInt();
        int left = fields.getInt();
        int top = fields.getInt();
        fields.position(fields.position() + DELAY_BYTES);
        Disposal disposal =
                switch (fields.get()) {
                    case 1 -> Disposal.CLEAR;
                    case 2 -> Disposal.RESTORE;
                    default -> Disposal.KEEP;
                };
        boolean inside = left >= 0 && top >= 0 && width <= header.width() - left && height <= header.height() - top;
        if (width < 1 || height < 1 || !inside) {
            throw new IntarsiaException("a frame of the PNG lies outside the picture");
        }
        return new AnimationFrame(left, top, width, height, disposal, fields.get() != 0, new ArrayList<>());
    }
}
