package org.intarsia.coder.floats;

import java.util.List;
import org.intarsia.coder.floats.alphabet.Alphabet;
import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.ChannelHeader;
import org.intarsia.coder.floats.alphabet.FloatFormat;
import org.intarsia.coder.floats.alphabet.IndexPlane;
import org.intarsia.coder.floats.alphabet.LongModel;
import org.intarsia.coder.floats.alphabet.RawBits;
import org.intarsia.coder.floats.mixture.MixtureModel;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/** The part of a payload that follows the channels' headers, for writing and for reading. */
public final class FloatSyntax {
    /** How indices are coded, in the order of the numbers that stand for them. */
    public enum IndexCode {
        /** As a tile of integers, by another coder. */
        INTEGERS,
        /** By the best of a few fixed predictors. */
        SWITCHED,
        /** By a mixture of predictors, facets and repeats. */
        MIXED,
        /** By a mixture that has a wider regression too. */
        THOROUGH
    }

    public static final List<IndexCode> INDEX_CODES =
            List.of(IndexCode.INTEGERS, IndexCode.SWITCHED, IndexCode.MIXED, IndexCode.THOROUGH);

    /** Indices that differ by a multiple of this share the memory of their last correction. */
    private static final int REMEMBERED_INDICES = 1 << 17;

    private final BitCoder coder;
    private final RawBits raw;

    public FloatSyntax(BitCoder coder, RawBits raw) {
        this.coder = coder;
        this.raw = raw;
    }

    /** Codes every channel's indices, unless a tile of integers has them, and then what the indices leave open. */
    public void code(IndexCode code, List<IndexPlane> planes, int frameHeight, FloatSamples samples) {
        for (int c = 0; c < planes.size(); c++) {
            IndexPlane plane = planes.get(c);
            if (code == IndexCode.SWITCHED && plane.varies()) {
                new SwitchedModel(coder, raw, plane).code();
            } else if (code != IndexCode.INTEGERS && plane.varies()) {
                new MixtureModel(coder, raw, plane, planes.subList(0, c), frameHeight, code == IndexCode.THOROUGH)
                        .code();
            }
            codePatterns(plane, samples, c);
        }
    }

    private void codePatterns(IndexPlane plane, FloatSamples samples, int channel) {
        ChannelHeader header = plane.header();
        Alphabet alphabet = header.alphabet();
        FloatFormat format = alphabet.format();
        long[] markers = header.markers().stream().mapToLong(Long::longValue).toArray();
        long[] indices = plane.indices();
        Corrections corrections = new Corrections(header.corrected() ? REMEMBERED_INDICES : 0);
        long unlisted = 0;
        for (int i = 0; i < indices.length; i++) {
            if (i % REMEMBERED_INDICES == 0) {
                Interruption.check();
            }
            int marker = plane.marker(i);
            long pattern;
            if (marker == ChannelHeader.MOST_MARKERS) {
                unlisted ^= corrections.codeUnlisted(unlisted ^ samples.get(channel, i));
                pattern = unlisted & (-1L >>> -format.bits());
            } else if (marker > 0) {
                pattern = markers[marker - 1];
            } else {
                long key = alphabet.key(indices[i]);
                if (header.corrected()) {
                    key += corrections.code(indices[i], format.key(samples.get(channel, i)) - key);
                    BadDataException.require(
                            key >= ~format.lastKey() && key <= format.lastKey(), "a float is corrected out of range");
                }
                pattern = format.pattern(key);
            }
            if (coder.isDecoding()) {
                samples.set(channel, i, pattern);
            }
        }
    }

    /** The keys from a lattice's numbers to the samples. A number that recurs mostly has the correction that it had before. */
    private final class Corrections {
        private static final int NEW = 0;
        private static final int KNOWN = 1;
        private static final int UNLISTED = 2;

        private final LongModel model = new LongModel(coder, raw, UNLISTED + 1);
        private final long[] last;
        private final boolean[] known;
        private int unlistedLength;

        Corrections(int slots) {
            last = new long[slots];
            known = new boolean[slots];
        }

        long code(long index, long correction) {
            int slot = (int) index & (last.length - 1);
            last[slot] += model.codeSigned(known[slot] ? KNOWN : NEW, 0, correction - last[slot]);
            known[slot] = true;
            return last[slot];
        }

        long codeUnlisted(long changedBits) {
            long coded = model.code(UNLISTED, unlistedLength, changedBits);
            unlistedLength = Binades.bitLength(coded);
            return coded;
        }
    }
}
