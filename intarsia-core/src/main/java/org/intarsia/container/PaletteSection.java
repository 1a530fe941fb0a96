package org.intarsia.container;

import static org.intarsia.entropy.BadDataException.require;

import java.util.HashMap;
import java.util.Map;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.entropy.IntegerModel;

/**
 * Codes a palette of 0xAARRGGBB colours. Most palettes were made by a rule, so each colour names its source, which is
 * usually that of the colour before. A run of yeses is an empty arithmetic code: the PASCAL VOC palette takes no bytes.
 */
public final class PaletteSection {
    private static final int USUAL_SIZE = 256;
    private static final int MOST_COLOURS = 1 << 16;
    private static final int RGB = 0xFFFFFF;
    private static final int ALPHA_SHIFT = 24;
    private static final int GREY = 0x010101;
    private static final int MEMORY = 1000;

    // Sources.
    private static final int VOC = 0;
    private static final int INDEX_GREY = 1;
    private static final int FULL_RAMP = 2;
    private static final int SAME_STEP = 3;
    private static final int COPY = 4;
    private static final int SPELLED = 5;
    private static final int SOURCES = 6;

    /** How many colours in a row a source must give to be worth leaving spelled colours for. */
    private static final int WORTHWHILE_RUN = 2;

    private final BitCoder coder;
    private final int[] palette;
    private final AdaptiveBits sameSource = new AdaptiveBits(SOURCES, MEMORY);
    private final AdaptiveBits sameAlpha = new AdaptiveBits(2, MEMORY);
    private final IntegerModel distances = new IntegerModel(1);
    private final PaletteModel colours = new PaletteModel();
    private final Map<Integer, Integer> lastPlaces = new HashMap<>();
    private int source = VOC;
    private int distance = 1;

    private PaletteSection(BitCoder coder, int[] palette) {
        this.coder = coder;
        this.palette = palette;
    }

    public static byte[] write(int[] palette) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        codeSize(encoder, palette.length);
        new PaletteSection(encoder, palette.clone()).code();
        return encoder.finish();
    }

    public static int[] read(ByteSource source) {
        ArithmeticDecoder decoder = new ArithmeticDecoder(source);
        int[] palette = new int[codeSize(decoder, 1)];
        new PaletteSection(decoder, palette).code();
        return palette;
    }

    private static int codeSize(BitCoder coder, int size) {
        if (coder.code(size == USUAL_SIZE ? 1 : 0, BitCoder.HALF) == 1) {
            return USUAL_SIZE;
        }
        boolean small = coder.code(size < USUAL_SIZE ? 1 : 0, BitCoder.HALF) == 1;
        return 1 + coder.codeUniform(size - 1, small ? USUAL_SIZE : MOST_COLOURS);
    }

    private void code() {
        int alpha = 0xFF;
        int keptAlpha = 1;
        for (int index = 0; index < palette.length; index++) {
            codeSource(index);
            int colour = source == SPELLED
                    ? colours.code(coder, palette[index], earlier(index, 1), stepped(index), voc(index))
                    : generated(source, distance, index);
            keptAlpha = sameAlpha.code(coder, keptAlpha, palette[index] >>> ALPHA_SHIFT == alpha ? 1 : 0);
            alpha = keptAlpha == 1 ? alpha : colours.codeAlpha(coder, palette[index] >>> ALPHA_SHIFT, alpha);
            palette[index] = alpha << ALPHA_SHIFT | colour;
        }
    }

    private void codeSource(int index) {
        int wanted = source;
        int wantedDistance = distance;
        if (!coder.isDecoding()) {
            Integer lastPlace = lastPlaces.put(palette[index] & RGB, index);
            if (source == SPELLED || run(source, distance, index) == 0) {
                wantedDistance = lastPlace == null ? distance : index - lastPlace;
                wanted = longestSource(wantedDistance, index);
            }
        }
        boolean same = wanted == source && (source != COPY || wantedDistance == distance);
        if (sameSource.code(coder, source, same ? 1 : 0) == 0) {
            source = coder.codeUniform(wanted, SOURCES);
            if (source == COPY) {
                distance = 1 + distances.code(coder, 0, wantedDistance - 1);
                require(distance <= index, "its palette copies a colour from before its start");
            }
        }
    }

    private int longestSource(int copyDistance, int index) {
        int best = SPELLED;
        int longest = source == SPELLED ? WORTHWHILE_RUN - 1 : 0;
        for (int candidate = 0; candidate < SPELLED; candidate++) {
            int run = candidate == COPY && copyDistance > index ? 0 : run(candidate, copyDistance, index);
            if (run > longest) {
                longest = run;
                best = candidate;
            }
        }
        return best;
    }

    /** How many colours from here on a source gets right, looking no further than a usual palette is long. */
    private int run(int candidate, int copyDistance, int from) {
        int end = from;
        while (end < Math.min(palette.length, from + USUAL_SIZE)
                && generated(candidate, copyDistance, end) == (palette[end] & RGB)) {
            end++;
        }
        return end - from;
    }

    private int generated(int from, int copyDistance, int index) {
        return switch (from) {
            case VOC -> voc(index);
            case INDEX_GREY -> (index & 0xFF) * GREY;
            case FULL_RAMP -> index * 0xFF / Math.max(1, palette.length - 1) * GREY;
            case SAME_STEP -> stepped(index);
            default -> earlier(index, copyDistance);
        };
    }

    private int earlier(int index, int back) {
        return back > index ? 0 : palette[index - back] & RGB;
    }

    private int stepped(int index) {
        return (2 * earlier(index, 1) - earlier(index, 2)) & RGB;
    }

    /** The index's bits are dealt to red, green and blue in turn, each filling from its top bit. */
    private static int voc(int index) {
        int colour = 0;
        for (int rest = index, place = Byte.SIZE - 1; rest != 0; rest >>= 3, place--) {
            colour |= ((rest & 1) << 16 | (rest >> 1 & 1) << 8 | (rest >> 2 & 1)) << place;
        }
        return colour;
    }
}
