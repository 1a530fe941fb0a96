package org.intarsia.imageio.gif;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.FromImage;
import org.intarsia.imageio.awt.Plugins;
import org.intarsia.imageio.common.Animation;
import org.intarsia.imageio.common.Canvas;
import org.intarsia.imageio.common.Frames;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.gif.GifBlocks.Frame;

/** Reads GIF. A first frame that fills the screen keeps its palette; any other is drawn as a viewer would show it. */
public final class GifReader implements Frames {
    private static final int RGBA = 4;
    private static final byte INTERLACED = 0x40;
    private static final int[] PASS_STARTS = {0, 4, 2, 1};
    private static final int[] PASS_STEPS = {8, 8, 4, 2};

    /** A code of 12 bits stands for at most 4096 pixels. */
    private static final long MAX_PIXELS_PER_BYTE = 2731;

    private final byte[] file;
    private final Request request;
    private final List<Frame> frames;
    private final Metadata metadata;
    private final int width;
    private final int height;
    private final Animation animation;

    public GifReader(byte[] file, Request request) throws IntarsiaException {
        this.file = file;
        this.request = request;
        GifBlocks blocks = new GifBlocks(file);
        frames = blocks.frames(request);
        if (frames.isEmpty()) {
            throw new IntarsiaException("it holds no picture");
        }
        Frame first = frames.get(0);
        // Browsers widen a screen that is too small for the first frame.
        width = Math.max(blocks.screenWidth(), first.left() + first.width());
        height = Math.max(blocks.screenHeight(), first.top() + first.height());
        request.checkSize(width, height, RGBA);
        checkSize(first);
        MetadataCollector found = new MetadataCollector(request);
        found.addComments(blocks.comments());
        metadata = found.metadata();
        animation = new Animation(() -> new Canvas(width, height, Byte.SIZE), index -> {
            Frame frame = frames.get(index);
            return new Animation.Part(decode(frame), frame.left(), frame.top(), true, frame.disposal());
        });
    }

    @Override
    public int count() {
        return frames.size();
    }

    @Override
    public Picture get(int index) throws IOException {
        Frame first = frames.get(0);
        boolean fills = index == 0 && first.width() == width && first.height() == height;
        return (fills ? decode(first) : animation.show(index)).withMetadata(metadata);
    }

    private void checkSize(Frame frame) throws IntarsiaException {
        request.checkSize(frame.width(), frame.height(), RGBA);
        if ((long) frame.width() * frame.height() > MAX_PIXELS_PER_BYTE * frame.dataBytes()) {
            throw new IntarsiaException("the GIF has too little data for its size");
        }
    }

    /** Gives the JDK a file of this frame alone, so that a frame costs the same wherever it lies. */
    private Picture decode(Frame frame) throws IntarsiaException {
        checkSize(frame);
        int headerBytes = frames.get(0).start();
        byte[] alone = Arrays.copyOf(file, headerBytes + frame.end() - frame.start() + 1);
        System.arraycopy(file, frame.start(), alone, headerBytes, frame.end() - frame.start());
        alone[alone.length - 1] = GifBlocks.TRAILER;
        // The JDK misplaces the rows of interlaced frames under five rows high, so it is told that none is interlaced.
        alone[headerBytes + frame.flagsAt() - frame.start()] &= ~INTERLACED;
        return Plugins.read(
                "GIF", Plugins.jdkReader("gif"), alone, reader -> inOrder(reader.read(0), file[frame.flagsAt()]));
    }

    private static Picture inOrder(BufferedImage stored, byte flags) {
        if ((flags & INTERLACED) == 0) {
            return FromImage.toPicture(stored);
        }
        WritableRaster rows = stored.getRaster().createCompatibleWritableRaster();
        int[] row = new int[stored.getWidth()];
        int next = 0;
        for (int pass = 0; pass < PASS_STARTS.length; pass++) {
            for (int y = PASS_STARTS[pass]; y < stored.getHeight(); y += PASS_STEPS[pass]) {
                rows.setPixels(0, y, row.length, 1, stored.getRaster().getPixels(0, next++, row.length, 1, row));
            }
        }
        return FromImage.toPicture(rows, stored.getColorModel());
    }
}
