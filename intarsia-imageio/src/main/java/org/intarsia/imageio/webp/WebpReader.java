package org.intarsia.imageio.webp;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;

/** Reads WebP: lossy or lossless, with alpha, still or animated. */
public final class WebpReader {
    private static final int FORM_BYTES = 4;
    private static final String EXTENDED_HEADER = "VP8X";
    private static final int SIDE_BYTES = 3;
    private static final int WIDTH_AT = 4;
    private static final int HEIGHT_AT = WIDTH_AT + SIDE_BYTES;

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
        WebpFrame shown = frames.isEmpty() ? still(chunks, request) : play(chunks, frames, wanted, request);
        return shown.toPicture().withMetadata(found.metadata());
    }

    private static WebpFrame still(List<RiffChunk> chunks, Request request) throws IntarsiaException {
        WebpFrame frame = WebpFrame.decode(chunks, request);
        Optional<RiffChunk> header = RiffChunk.first(chunks, EXTENDED_HEADER);
        if (header.isPresent()
                && (side(header.get(), WIDTH_AT) != frame.width() || side(header.get(), HEIGHT_AT) != frame.height())) {
            throw new IntarsiaException("the WebP is damaged: its picture and its canvas differ in size");
        }
        return frame;
    }

    private static WebpFrame play(List<RiffChunk> chunks, List<RiffChunk> frames, int wanted, Request request)
            throws IntarsiaException {
        RiffChunk header = RiffChunk.first(chunks, EXTENDED_HEADER)
                .orElseThrow(() -> new IntarsiaException("the WebP is damaged: its animation has no canvas"));
        int width = side(header, WIDTH_AT);
        int height = side(header, HEIGHT_AT);
        int[] canvas = new Player(width, height, frames, request).show(wanted);
        return new WebpFrame(width, height, canvas, Arrays.stream(canvas).anyMatch(pixel -> pixel >>> 24 != 0xFF));
    }

    private static int side(RiffChunk header, int at) throws IntarsiaException {
        return 1 + header.number(at, SIDE_BYTES);
    }
}
