package org.intarsia.coder.ranks;

import java.util.Arrays;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Layout;

/** The syntax of a channel's levels: the ascending keys that its ranks stand for. */
public final class Levels {
    public static final int MOST = 1 << 16;

    /** After a gap this wide, the next is coded as a change of it. */
    private static final int WIDE_GAP = 16;

    private static final int HEADER_CONTEXT = 0;

    private Levels() {}

    /** Codes the keys, which are ignored when decoding, and returns them. */
    static int[] code(BitCoder coder, int[] known, Layout layout) {
        boolean decoding = coder.isDecoding();
        WordModel words = new WordModel(WIDE_GAP + Integer.SIZE + 1);
        int count = coder.codeBits(known.length - 1, Math.min(layout.bits(), Integer.numberOfTrailingZeros(MOST))) + 1;
        int[] keys = decoding ? new int[count] : known;
        keys[0] = coder.codeBits(keys[0], layout.bits());
        if (count > 1) {
            int gap = words.code(coder, HEADER_CONTEXT, keys[1] - keys[0] - 1) + 1;
            keys[1] = keys[0] + gap;
            boolean regular = coder.codeBits(isRegular(keys) ? 1 : 0, 1) == 1;
            for (int i = 2; i < count; i++) {
                gap = regular ? gap : codeGap(coder, words, gap, keys[i] - keys[i - 1]);
                keys[i] = keys[i - 1] + gap;
            }
        }
        if (Arrays.stream(keys).anyMatch(key -> (key & ~layout.maxValue()) != 0)) {
            throw new BadDataException("a level lies outside the range of the samples");
        }
        return keys;
    }

    private static int codeGap(BitCoder coder, WordModel words, int previous, int gap) {
        if (previous > 0 && previous < WIDE_GAP) {
            return words.code(coder, previous, gap - 1) + 1;
        }
        return previous + words.codeSigned(coder, WIDE_GAP + Integer.numberOfLeadingZeros(previous), gap - previous);
    }

    private static boolean isRegular(int[] keys) {
        for (int i = 2; i < keys.length; i++) {
            if (keys[i] - keys[i - 1] != keys[1] - keys[0]) {
                return false;
            }
        }
        return true;
    }
}
