package org.intarsia.imageio.webp.lossless;

import java.util.ArrayDeque;
import java.util.Deque;
import org.intarsia.IntarsiaException;
import org.intarsia.imageio.common.Request;

/** Decodes one lossless stream. */
public final class LosslessDecoder {
    private static final int SIGNATURE = 0x2F;
    private static final int SIDE_BITS = 14;
    private static final int PREDICTOR = 0;
    private static final int COLOUR = 1;
    private static final int SUBTRACT_GREEN = 2;

    private final BitReader in;
    private final int width;
    private final int height;
    private final boolean hasAlpha;

    /** Reads the header of the stream between two offsets. Nothing of the picture's size is allocated yet. */
    public LosslessDecoder(byte[] file, int start, int end) throws IntarsiaException {
        in = new BitReader(file, start, end);
        in.require(in.read(Byte.SIZE) == SIGNATURE, "its lossless data lacks the signature");
        width = 1 + in.read(SIDE_BITS);
        height = 1 + in.read(SIDE_BITS);
        hasAlpha = in.flag();
        in.require(in.read(3) == 0, "its lossless data has an unknown version");
        in.checkNotExhausted();
    }

    /** Returns the ARGB pixels of a stream that has no header, which is how a lossy picture's alpha is stored. */
    public static int[] decodeBare(byte[] file, int start, int end, int width, int height) throws IntarsiaException {
        return decode(new BitReader(file, start, end), width, height);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Whether the header says that alpha is used. */
    public boolean hasAlpha() {
        return hasAlpha;
    }

    /** Returns ARGB pixels in raster order. It can be called once. */
    public int[] decode() throws IntarsiaException {
        return decode(in, width, height);
    }

    private static int[] decode(BitReader in, int width, int height) throws IntarsiaException {
        Deque<Transform> transforms = new ArrayDeque<>();
        int codedWidth = width;
        for (int seen = 0; in.flag(); ) {
            int type = in.read(2);
            in.require((seen & 1 << type) == 0, "a transform occurs twice");
            seen |= 1 << type;
            switch (type) {
                case PREDICTOR ->
                    transforms.push(new PredictorTransform(codedWidth, BlockMap.read(in, codedWidth, height)));
                case COLOUR -> transforms.push(new Transform.Colour(codedWidth, BlockMap.read(in, codedWidth, height)));
                case SUBTRACT_GREEN -> transforms.push(new Transform.SubtractGreen(codedWidth));
                default -> {
                    Transform.ColourIndexing indexing = Transform.ColourIndexing.read(in, codedWidth);
                    transforms.push(indexing);
                    codedWidth = indexing.packedWidth();
                }
            }
        }
        int[] pixels = new int[width * height];
        CodedPixels.readMain(in, codedWidth, height, pixels);
        for (Transform transform : transforms) {
            Request.checkInterruption();
            transform.undo(pixels, height);
        }
        return pixels;
    }
}
