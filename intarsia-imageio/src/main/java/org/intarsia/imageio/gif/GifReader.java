package org.intarsia.imageio.gif;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.imageio.awt.FromImage;
import org.intarsia.imageio.awt.Plugins;
import org.intarsia.imageio.common.Canvas;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.gif.GifBlocks.Frame;

/** Reads GIF. A first frame that fills the screen keeps its palette; any other is drawn as a viewer would show it. */
public final class GifReader {
    private static final int RGBA = 4;
    private static final byte INTERLACED = 0x40;
    private static final int[] PASS_STARTS = {0, 4, 2, 1};
    private static final int[] PASS_STEPS = {8, 8, 4, 2};

    /** A code of 12 bits stands for at most 4096 pixels. */
    private static final long MAX_PIXELS_PER_BYTE = 2731;

    private GifReader() {}

    public static Picture read(byte[] file, Request request) throws IntarsiaException {
        GifBlocks blocks = new GifBlocks(file);
        List<Frame> frames = blocks.frames();
        int wanted = request.chooseAmong(frames.size());
        Frame first = frames.get(0);
        // Browsers widen a screen that is too small for the first frame.
        int width = Math.max(blocks.screenWidth(), first.left() + first.width());
        int height = Math.max(blocks.screenHeight(), first.top() + first.height());
        request.checkSize(width, height, RGBA);
        // The JDK misplaces the rows of interlaced frames under five rows high, so it is told that none is interlaced.
        byte[] sequential = file.clone();
        for (Frame frame : frames.subList(0, wanted + 1)) {
            sequential[frame.flagsAt()] &= ~INTERLACED;
            request.checkSize(frame.width(), frame.height(), RGBA);
            if ((long) frame.width() * frame.height() > MAX_PIXELS_PER_BYTE * frame.dataBytes()) {
                throw new IntarsiaException("the GIF has too little data for its size");
            }
        }
        return Plugins.read("GIF", Plugins.jdkReader("gif"), sequential, reader -> {
            if (wanted == 0 && first.width() == width && first.height() == height) {
                return inOrder(reader.read(0), file[first.flagsAt()]);
            }
            Canvas canvas = new Canvas(width, height, Byte.SIZE);
            for (int i = 0; i <= wanted; i++) {
                Frame frame = frames.get(i);
                Canvas.Disposal disposal = i == wanted ? Canvas.Disposal.KEEP : frame.disposal();
                canvas.draw(inOrder(reader.read(i), file[frame.flagsAt()]), frame.left(), frame.top(), true, disposal);
            }
            return canvas.toPicture();
        });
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
