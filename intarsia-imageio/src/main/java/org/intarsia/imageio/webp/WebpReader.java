package org.intarsia.imageio.webp;

import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Canvas;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;

/** Reads WebP: lossy or lossless, with alpha, still or animated. */
public final class WebpReader {
    private static final int FORM_BYTES = 4;
    private static final int RGBA = 4;
    private static final int SIDE_BYTES = 3;
    private static final int CANVAS_WIDTH = 4;
    private static final int FRAME_FLAGS = 15;
    private static final int REPLACES = 2;
    private static final int CLEARS = 1;

    private WebpReader() {}

    public static Picture read(byte[] file, Request request) throws IntarsiaException {
        List<RiffChunk> chunks = RiffChunk.at(file, 0, file.length).children(FORM_BYTES);
        MetadataCollector found = new MetadataCollector(request);
        for (RiffChunk chunk : chunks) {
            switch (chunk.name()) {
                case "ICCP" -> found.add(Kind.ICC_PROFILE, file, chunk.start(), chunk.end());
                case "XMP " -> found.add(Kind.XMP, file, chunk.start(), chunk.end());
                case "EXIF" -> found.addExif(file, chunk.start(), chunk.end());
                default -> {}
            }
        }
        List<RiffChunk> frames =
                chunks.stream().filter(chunk -> chunk.name().equals("ANMF")).toList();
        int wanted = request.chooseAmong(Math.max(1, frames.size()));
        Picture picture = frames.isEmpty()
                ? WebpFrame.decode(chunks, request)
                : play(chunks.get(0), frames.subList(0, wanted + 1), request);
        return picture.withMetadata(found.metadata());
    }

    private static Picture play(RiffChunk header, List<RiffChunk> frames, Request request) throws IntarsiaException {
        int width = header.number(CANVAS_WIDTH, SIDE_BYTES) + 1;
        int height = header.number(CANVAS_WIDTH + SIDE_BYTES, SIDE_BYTES) + 1;
        request.checkSize(width, height, RGBA);
        Canvas canvas = new Canvas(width, height, Byte.SIZE);
        for (int i = 0; i < frames.size(); i++) {
            RiffChunk frame = frames.get(i);
            int flags = frame.number(FRAME_FLAGS, 1);
            boolean cleared = (flags & CLEARS) != 0 && i < frames.size() - 1;
            canvas.draw(
                    WebpFrame.decode(frame.children(FRAME_FLAGS + 1), request),
                    2 * frame.number(0, SIDE_BYTES),
                    2 * frame.number(SIDE_BYTES, SIDE_BYTES),
                    (flags & REPLACES) == 0,
                    cleared ? Canvas.Disposal.CLEAR : Canvas.Disposal.KEEP);
        }
        return canvas.toPicture();
    }
}
