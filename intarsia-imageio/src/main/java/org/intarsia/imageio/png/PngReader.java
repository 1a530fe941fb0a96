package org.intarsia.imageio.png;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Canvas;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;

/** Reads PNG of every colour type and depth. Samples and palette indices stay as they are stored. */
public final class PngReader {
    private static final int RGB = 3;
    private static final int RGBA = 4;
    private static final int OPAQUE = 0xFF;

    private final byte[] file;
    private final List<Chunk> chunks;
    private final PngHeader header;
    private final Metadata metadata;

    private PngReader(byte[] file, Request request) throws IntarsiaException {
        this.file = file;
        chunks = Chunk.listOf(file);
        header = PngHeader.parse(file, chunks.get(0));
        request.checkSize(Integer.toUnsignedLong(header.width()), Integer.toUnsignedLong(header.height()), RGBA);
        metadata = PngMetadata.read(file, chunks, request);
        for (Chunk chunk : chunks.subList(1, chunks.size())) {
            if (chunk.isCritical() && !chunk.is("IDAT") && !chunk.is("PLTE")) {
                throw new IntarsiaException("the PNG has an unexpected " + chunk.name() + " chunk");
            }
        }
    }

    public static Picture read(byte[] file, Request request) throws IntarsiaException {
        return new PngReader(file, request).read(request);
    }

    private Picture read(Request request) throws IntarsiaException {
        List<Chunk> data = named("IDAT");
        if (data.isEmpty()) {
            throw new IntarsiaException("the PNG has no picture data");
        }
        List<AnimationFrame> frames = named("acTL").isEmpty() ? List.of() : AnimationFrame.listOf(file, chunks, header);
        // The default picture of an animation may be a still that is no part of it; it then counts as frame 0.
        int stills = frames.isEmpty() || !frames.get(0).isDefaultPicture() ? 1 : 0;
        int wanted = request.chooseAmong(stills + frames.size());
        return wanted == 0 ? decode(header, data) : play(frames.subList(0, wanted - stills + 1));
    }

    private Picture play(List<AnimationFrame> frames) throws IntarsiaException {
        RowDecoder.checkEnoughData(header, named("IDAT"));
        Canvas canvas = new Canvas(header.width(), header.height(), Math.max(Byte.SIZE, header.depth()));
        for (int i = 0; i < frames.size(); i++) {
            AnimationFrame frame = frames.get(i);
            Picture part = decode(header.withSize(frame.width(), frame.height()), frame.data());
            Canvas.Disposal disposal = i == frames.size() - 1 ? Canvas.Disposal.KEEP : frame.disposal();
            canvas.draw(part, frame.left(), frame.top(), frame.blend(), disposal);
        }
        return canvas.toPicture().withMetadata(metadata);
    }

    private Picture decode(PngHeader part, List<Chunk> data) throws IntarsiaException {
        SampleBuffer samples = RowDecoder.decode(file, part, data);
        byte[] transparency = body("tRNS");
        if (header.indexed()) {
            return samples.toPicture(palette(transparency)).withMetadata(metadata);
        }
        boolean keyed = header.channels() % 2 == 1 && transparency.length == header.channels() * Short.BYTES;
        return keyed
                ? ColourKey.toAlpha(samples, transparency, metadata)
                : samples.toPicture().withMetadata(metadata);
    }

    private int[] palette(byte[] alphas) throws IntarsiaException {
        byte[] colours = body("PLTE");
        if (colours.length == 0 || colours.length % RGB != 0) {
            throw new IntarsiaException("the PNG's palette is missing or damaged");
        }
        int[] palette = new int[Math.min(colours.length / RGB, 1 << header.depth())];
        for (int i = 0; i < palette.length; i++) {
            palette[i] = i < alphas.length ? alphas[i] : OPAQUE;
            for (int c = 0; c < RGB; c++) {
                palette[i] = (palette[i] << Byte.SIZE) | (colours[RGB * i + c] & 0xFF);
            }
        }
        return palette;
    }

    private byte[] body(String name) {
        List<Chunk> found = named(name);
        return found.isEmpty()
                ? new byte[0]
                : Arrays.copyOfRange(file, found.get(0).start(), found.get(0).end());
    }

    private List<Chunk> named(String name) {
        List<Chunk> found = new ArrayList<>();
        for (Chunk chunk : chunks) {
            if (chunk.is(name)) {
                found.add(chunk);
            }
        }
        return found;
    }
}
