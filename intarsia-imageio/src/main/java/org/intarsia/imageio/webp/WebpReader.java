package org.intarsia.imageio.webp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Frames;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;
import org.jspecify.annotations.Nullable;

/** Reads WebP: lossy or lossless, with alpha, still or animated. */
public final class WebpReader implements Frames {
    private static final int FORM_BYTES = 4;
    private static final String EXTENDED_HEADER = "VP8X";
    private static final int SIDE_BYTES = 3;
    private static final int WIDTH_AT = 4;
    private static final int HEIGHT_AT = WIDTH_AT + SIDE_BYTES;

    private final Request request;
    private final List<RiffChunk> chunks = new ArrayList<>();
    private final List<RiffChunk> frames = new ArrayList<>();
    private final Metadata metadata;
    private @Nullable Player player;

    private WebpReader(byte[] file, Request request) throws IntarsiaException {
        this.request = request;
        RiffChunk riff = RiffChunk.at(file, 0, file.length);
        try {
            riff.addChildren(FORM_BYTES, chunks);
        } catch (IntarsiaException cutShort) {
            // Only metadata can follow a still picture.
            if (RiffChunk.first(chunks, "VP8 ").isEmpty()
                    && RiffChunk.first(chunks, "VP8L").isEmpty()) {
                throw cutShort;
            }
            request.tell(Notice.damaged("the last WebP chunk", "it is cut short"));
        }
        if (file.length > riff.end() + riff.end() % 2) {
            request.tell(Notice.dropped("the data after the picture's end", "it is no part of the WebP"));
        }
        MetadataCollector found = new MetadataCollector(request);
        for (RiffChunk chunk : chunks) {
            switch (chunk.name()) {
                case "ICCP" -> found.add(Kind.ICC_PROFILE, file, chunk.start(), chunk.end());
                case "XMP " -> found.add(Kind.XMP, file, chunk.start(), chunk.end());
                case "EXIF" -> found.addExif(file, chunk.start(), chunk.end());
                case "ANMF" -> frames.add(chunk);
                case EXTENDED_HEADER, "ANIM", "ALPH", "VP8 ", "VP8L" -> {}
                default -> request.tell(Notice.dropped("an unknown WebP chunk", "only ICC, EXIF and XMP are kept"));
            }
        }
        metadata = found.metadata();
    }

    public static Picture read(byte[] file, Request request) throws IntarsiaException {
        return frames(file, request).chosen(request);
    }

    public static Frames frames(byte[] file, Request request) throws IntarsiaException {
        return new WebpReader(file, request);
    }

    @Override
    public int count() {
        return Math.max(1, frames.size());
    }

    @Override
    public Picture get(int index) throws IntarsiaException {
        return (frames.isEmpty() ? still() : play(index)).toPicture().withMetadata(metadata);
    }

    private WebpFrame still() throws IntarsiaException {
        WebpFrame frame = WebpFrame.decode(chunks, request);
        Optional<RiffChunk> header = RiffChunk.first(chunks, EXTENDED_HEADER);
        if (header.isPresent()
                && (side(header.get(), WIDTH_AT) != frame.width() || side(header.get(), HEIGHT_AT) != frame.height())) {
            throw new IntarsiaException("the WebP is damaged: its picture and its canvas differ in size");
        }
        return frame;
    }

    private WebpFrame play(int index) throws IntarsiaException {
        RiffChunk header = RiffChunk.first(chunks, EXTENDED_HEADER)
                .orElseThrow(() -> new IntarsiaException("the WebP is damaged: its animation has no canvas"));
        int width = side(header, WIDTH_AT);
        int height = side(header, HEIGHT_AT);
        if (player == null) {
            player = new Player(width, height, frames, request);
        }
        int[] canvas = player.show(index);
        return new WebpFrame(width, height, canvas, Arrays.stream(canvas).anyMatch(pixel -> pixel >>> 24 != 0xFF));
    }

    private static int side(RiffChunk header, int at) throws IntarsiaException {
        return 1 + header.number(at, SIDE_BYTES);
    }
}
