package org.intarsia.imageio.png;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Animation;
import org.intarsia.imageio.common.Canvas;
import org.intarsia.imageio.common.FileBytes;
import org.intarsia.imageio.common.Frames;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.Rows;
import org.intarsia.imageio.common.SampleBuffer;

/** Reads PNG of every colour type and depth. Samples and palette indices stay as they are stored. */
public final class PngReader implements Frames {
    private static final int RGB = 3;
    private static final int RGBA = 4;
    private static final int OPAQUE = 0xFF;
    private static final int MAX_COLOURS = 256;

    private final FileBytes file;
    private final Request request;
    private final List<Chunk> chunks;
    private final PngHeader header;
    private final Metadata metadata;
    private final List<Chunk> data;
    private final List<AnimationFrame> frames;
    private final Animation animation;
    private final int[] palette;
    private final byte[] key;

    /** The default picture of an animation may be a still that is no part of it; it then counts as frame 0. */
    private final int stills;

    /** Checks the file and reads its metadata, but no samples. */
    public PngReader(SeekableByteChannel channel, Request request) throws IOException {
        this.request = request;
        file = new FileBytes(channel);
        chunks = Chunk.listOf(file, request);
        header = PngHeader.parse(file, chunks.get(0));
        for (Chunk chunk : chunks.subList(1, chunks.size())) {
            if (chunk.isCritical() && !chunk.is("IDAT") && !chunk.is("PLTE")) {
                throw new IntarsiaException("the PNG has an unexpected " + chunk.name() + " chunk");
            }
        }
        data = named("IDAT");
        if (data.isEmpty()) {
            throw new IntarsiaException("the PNG has no picture data");
        }
        metadata = PngMetadataReader.read(file, header, chunks, request);
        frames = named("acTL").isEmpty() ? List.of() : AnimationFrame.listOf(file, chunks, header);
        stills = frames.isEmpty() || !frames.get(0).isDefaultPicture() ? 1 : 0;
        animation = new Animation(
                () -> new Canvas(header.width(), header.height(), Math.max(Byte.SIZE, header.depth())), this::part);
        byte[] transparency = body("tRNS", MAX_COLOURS);
        palette = header.indexed() ? palette(transparency) : new int[0];
        key = header.indexed() ? new byte[0] : key(transparency);
        if (!header.indexed() && !named("PLTE").isEmpty()) {
            request.tell(Notice.dropped("the suggested palette", "the samples are not indices into it"));
        }
    }

    @Override
    public int count() {
        return stills + frames.size();
    }

    @Override
    public Picture get(int index) throws IOException {
        request.checkSize(header.width(), header.height(), RGBA);
        RowDecoder.checkEnoughData(header, data);
        return index == 0
                ? toPicture(RowDecoder.decode(file, header, data))
                : animation.show(index - stills).withMetadata(metadata);
    }

    public long pixels() {
        return (long) header.width() * header.height();
    }

    /** The picture from the top down, if its rows are stored so: not interlaced, animated or to be turned. */
    public Optional<Rows> rows() throws IOException {
        if (header.interlaced() || count() > 1 || metadata.orientation() != Orientation.UPRIGHT) {
            return Optional.empty();
        }
        request.checkSize(header.width(), 1, RGBA);
        RowDecoder.checkEnoughData(header, data);
        return Optional.of(new PngRows(header, () -> new ZlibSource(file, data), this::toPicture));
    }

    private Animation.Part part(int index) throws IOException {
        AnimationFrame frame = frames.get(index);
        Picture picture =
                toPicture(RowDecoder.decode(file, header.withSize(frame.width(), frame.height()), frame.data()));
        return new Animation.Part(picture, frame.left(), frame.top(), frame.blend(), frame.disposal());
    }

    private Picture toPicture(SampleBuffer samples) {
        if (header.indexed()) {
            return samples.toPicture(palette).withMetadata(metadata);
        }
        return key.length > 0
                ? ColourKey.toAlpha(samples, key, metadata)
                : samples.toPicture().withMetadata(metadata);
    }

    private byte[] key(byte[] transparency) {
        if (header.channels() % 2 == 1 && transparency.length == header.channels() * Short.BYTES) {
            return transparency;
        }
        if (transparency.length > 0) {
            request.tell(Notice.damaged(Chunk.subject("tRNS"), "it does not suit the colour type"));
        }
        return new byte[0];
    }

    private int[] palette(byte[] alphas) throws IOException {
        byte[] colours = body("PLTE", RGB * MAX_COLOURS);
        if (colours.length == 0 || colours.length % RGB != 0) {
            throw new IntarsiaException("the PNG's palette is missing or damaged");
        }
        int[] entries = new int[Math.min(colours.length / RGB, 1 << header.depth())];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = i < alphas.length ? alphas[i] : OPAQUE;
            for (int c = 0; c < RGB; c++) {
                entries[i] = (entries[i] << Byte.SIZE) | (colours[RGB * i + c] & 0xFF);
            }
        }
        return entries;
    }

    private byte[] body(String name, int most) throws IOException {
        List<Chunk> found = named(name);
        return found.isEmpty() ? new byte[0] : found.get(0).body(file, most);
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
