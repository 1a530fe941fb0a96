package org.intarsia.imageio.webp.lossy;

import java.util.Arrays;

/** What the first partition says before its macroblocks (sections 9.3 to 9.11 and 19.2). */
final class FrameHeader {
    private static final int SEGMENTS = 4;
    private static final int[] SEGMENT_TREE = {2, 4, 0, -1, -2, -3};
    private static final int MAX_QUANTISER = 127;
    private static final int MAX_FILTER_LEVEL = 63;
    private static final int QUANTISER_BITS = 7;
    private static final int LEVEL_BITS = 6;
    private static final int DELTA_BITS = 4;
    private static final int FILTER_DELTAS = 4;
    private static final int MAX_CHROMA_DC_STEP = 132;
    private static final int MIN_Y2_AC_STEP = 8;

    /** The steps of a block's first coefficient and of its others. */
    record Steps(int dc, int ac) {}

    /** The steps of the three kinds of block. Y2 holds the DC coefficients of a macroblock's sixteen luma blocks. */
    record Quantiser(Steps luma, Steps y2, Steps chroma) {}

    final boolean simpleFilter;
    final int sharpness;
    final int partitions;
    final Quantiser[] quantisers = new Quantiser[SEGMENTS];
    final int[] tokenProbabilities = Vp8Tables.TOKENS.clone();

    private final int[] segmentQuantisers = new int[SEGMENTS];
    private final int[] segmentLevels = new int[SEGMENTS];
    private final int[] segmentProbabilities = new int[SEGMENTS - 1];
    private final int frameLevel;
    private final boolean maySkip;
    private final int skipProbability;
    private boolean segmentMap;
    private boolean absoluteSegments;
    private int intraLevelDelta;
    private int subblockLevelDelta;

    FrameHeader(BoolDecoder in) {
        // There is only one colour space, and clamping does no harm where it is said to be needless.
        in.literal(2);
        if (in.flag()) {
            readSegments(in);
        }
        simpleFilter = in.flag();
        frameLevel = in.literal(LEVEL_BITS);
        sharpness = in.literal(3);
        boolean adjusted = in.flag();
        if (adjusted && in.flag()) {
            intraLevelDelta = firstFilterDelta(in);
            subblockLevelDelta = firstFilterDelta(in);
        }
        partitions = 1 << in.literal(2);
        readQuantisers(in);
        // Whether the probabilities outlive the frame.
        in.flag();
        for (int i = 0; i < tokenProbabilities.length; i++) {
            if (in.read(Vp8Tables.TOKEN_UPDATES[i])) {
                tokenProbabilities[i] = in.literal(Byte.SIZE);
            }
        }
        maySkip = in.flag();
        skipProbability = maySkip ? in.literal(Byte.SIZE) : 0;
    }

    /** Reads the segment of the next macroblock. */
    int readSegment(BoolDecoder in) {
        return segmentMap ? in.tree(SEGMENT_TREE, segmentProbabilities, 0) : 0;
    }

    /** Reads whether the next macroblock has no coefficients. */
    boolean readSkip(BoolDecoder in) {
        return maySkip && in.read(skipProbability);
    }

    /** The loop filter's level in a macroblock; 0 is none. */
    int filterLevel(int segment, boolean subblocks) {
        int level = segmentLevels[segment] + (absoluteSegments ? 0 : frameLevel);
        level += intraLevelDelta + (subblocks ? subblockLevelDelta : 0);
        return frameLevel == 0 ? 0 : Math.max(0, Math.min(MAX_FILTER_LEVEL, level));
    }

    private void readSegments(BoolDecoder in) {
        segmentMap = in.flag();
        // Segments whose values are never given are absolute zeros to libwebp.
        absoluteSegments = true;
        if (in.flag()) {
            absoluteSegments = in.flag();
            Arrays.setAll(segmentQuantisers, segment -> in.optionalSigned(QUANTISER_BITS));
            Arrays.setAll(segmentLevels, segment -> in.optionalSigned(LEVEL_BITS));
        }
        if (segmentMap) {
            Arrays.setAll(segmentProbabilities, node -> in.flag() ? in.literal(Byte.SIZE) : 255);
        }
    }

    /** Of each four adjustments, only the first concerns key frames. */
    private static int firstFilterDelta(BoolDecoder in) {
        int first = in.optionalSigned(LEVEL_BITS);
        for (int i = 1; i < FILTER_DELTAS; i++) {
            in.optionalSigned(LEVEL_BITS);
        }
        return first;
    }

    private void readQuantisers(BoolDecoder in) {
        int base = in.literal(QUANTISER_BITS);
        int lumaDc = in.optionalSigned(DELTA_BITS);
        int y2Dc = in.optionalSigned(DELTA_BITS);
        int y2Ac = in.optionalSigned(DELTA_BITS);
        int chromaDc = in.optionalSigned(DELTA_BITS);
        int chromaAc = in.optionalSigned(DELTA_BITS);
        for (int segment = 0; segment < SEGMENTS; segment++) {
            int index = segmentQuantisers[segment] + (absoluteSegments ? 0 : base);
            quantisers[segment] = new Quantiser(
                    new Steps(dcStep(index + lumaDc), acStep(index)),
                    new Steps(2 * dcStep(index + y2Dc), Math.max(MIN_Y2_AC_STEP, acStep(index + y2Ac) * 155 / 100)),
                    new Steps(Math.min(MAX_CHROMA_DC_STEP, dcStep(index + chromaDc)), acStep(index + chromaAc)));
        }
    }

    private static int dcStep(int index) {
        return Vp8Tables.DC_STEPS[Math.max(0, Math.min(MAX_QUANTISER, index))];
    }

    private static int acStep(int index) {
        return Vp8Tables.AC_STEPS[Math.max(0, Math.min(MAX_QUANTISER, index))];
    }
}
