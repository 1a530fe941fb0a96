package org.intarsia.coder.floats.mixture;

import java.util.List;
import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.coder.floats.alphabet.Domain;
import org.intarsia.coder.floats.alphabet.IndexPlane;

/** Offers exact copies: of the pixels to the west and north, of a reference plane, and of what followed an earlier match. */
final class RepeatExperts {
    /** The kinds of expert that it offers, from the first that it is given. */
    static final int KINDS = 4;

    private static final int WEST = 0;
    private static final int NORTH = 1;
    private static final int REFERENCE = 2;
    private static final int MATCH = 3;

    /** Earlier pixels are found by their own index, and by this many up to theirs. */
    private static final int LONG_CONTEXT = 6;

    /** A match of this length is kept, and is no chance even where cells are coarse. */
    private static final int LONG_MATCH = 16;

    /** A copy's kernel is this many binades narrower than a cell. */
    private static final float SHARPNESS = 6;

    /** A copy that has failed this many times running is offered only where it held at a neighbour. */
    private static final int PATIENCE = 64;

    /** Where matches have long been missing, they are sought at one pixel in so many. */
    private static final int SPARSELY = 7;

    private final IndexPlane plane;
    private final long[] indices;
    private final Domain domain;
    private final ExpertMixture mixture;
    private final int firstKind;
    private final List<ReferencePlane> references;
    private final long[] copies = new long[KINDS];
    private final int[] failures = new int[KINDS];

    /** For each pixel of this row and the one above, a bit for each copy that held there. */
    private final int[][] held;

    private final int hashBits;
    private final int[] byIndex;
    private final int[] byContext;
    private int available;
    private long context;

    /** The pixel that the match predicts from, its direction, and for how long it has held. */
    private int match = -1;

    private int direction = 1;
    private int length;

    /** For how many pixels there has been no match worth offering. */
    private int idle;

    RepeatExperts(
            IndexPlane plane, Domain domain, ExpertMixture mixture, int firstKind, List<ReferencePlane> references) {
        this.plane = plane;
        this.domain = domain;
        this.mixture = mixture;
        this.firstKind = firstKind;
        this.references = references;
        indices = plane.indices();
        held = new int[2][plane.width() + 3];
        hashBits = Math.min(20, Binades.bitLength(indices.length) + 1);
        byIndex = new int[1 << hashBits];
        byContext = new int[1 << hashBits];
    }

    void nextRow() {
        CoordinateWindow.rotate(held);
    }

    /** Where cells are {@code coarse} beside the errors, copies of neighbours and short matches hold by chance. */
    void offer(int x, int pixel, CoordinateWindow window, double cell, boolean coarse) {
        available = ~window.missing & (1 << WEST | 1 << NORTH);
        copies[WEST] = indices[Math.max(0, pixel - 1)];
        copies[NORTH] = indices[Math.max(0, pixel - plane.width())];
        if (!references.isEmpty() && references.get(0).has(x)) {
            copies[REFERENCE] =
                    plane.header().alphabet().nearest(references.get(0).value(x));
            available |= 1 << REFERENCE;
        }
        if (match >= 0 && !plane.isMarked(match) && length >= (coarse ? LONG_MATCH : 1)) {
            copies[MATCH] = indices[match];
            available |= 1 << MATCH;
        }
        int west = held[0][x + 1];
        int north = held[1][x + 2];
        int northWest = held[1][x + 1];
        int northEast = held[1][Math.min(x + 3, plane.width() + 1)];
        int likely = west | north | northWest | northEast;
        for (int k = coarse ? REFERENCE : WEST; k < KINDS; k++) {
            if ((available >> k & 1) == 1
                    && (failures[k] < PATIENCE || (likely >> k & 1) == 1 || (k == MATCH && length > 1))) {
                int history =
                        (west >> k & 1) | (north >> k & 1) << 1 | (northWest >> k & 1) << 2 | (northEast >> k & 1) << 3;
                int detail = k == MATCH
                        ? Math.min(15, length < 8 ? length : 4 + Binades.bitLength(length))
                        : Math.min(15, Binades.bitLength(failures[k]));
                int pattern = (((west & 3) * 4 + (north & 3)) * 4 + (held[0][x] & 3)) * 4 + (northEast & 3);
                double centre = domain.at(copies[k]) - window.anchor;
                float logWeight = k == MATCH ? Binades.log(length) - 3 : Integer.bitCount(history) - 4f;
                mixture.add(
                        firstKind + k,
                        centre,
                        Binades.log(cell) - SHARPNESS,
                        logWeight,
                        pattern * 2 + (coarse ? 1 : 0),
                        detail * 16 + history);
            }
        }
    }

    /** Learns a pixel that was offered copies. */
    void learn(int x, int pixel, boolean coarse) {
        int holding = 0;
        for (int k = 0; k < KINDS; k++) {
            if ((available >> k & 1) == 1) {
                boolean holds = copies[k] == indices[pixel];
                holding |= holds ? 1 << k : 0;
                failures[k] = holds ? 0 : failures[k] + 1;
            }
        }
        held[0][x + 2] = holding;
        follow(pixel);
        long index = indices[pixel];
        context = (context << (Long.SIZE / LONG_CONTEXT + 1)) + index * 0x9E3779B97F4A7C15L;
        int longSlot = slot(context);
        int shortSlot = slot(index);
        if (length < LONG_MATCH && (idle < PATIENCE || pixel % SPARSELY == 0)) {
            tryMatch(byContext[longSlot], pixel, 1);
            if (!coarse) {
                tryMatch(byIndex[shortSlot], pixel, 1);
                tryMatch(byIndex[shortSlot], pixel, -1);
            }
        }
        idle = length > (coarse ? LONG_MATCH : 1) ? 0 : idle + 1;
        byContext[longSlot] = pixel;
        byIndex[shortSlot] = pixel;
    }

    /** A pixel that is not predicted: marked, or flat. */
    void skip(int x, int pixel, boolean flat) {
        held[0][x + 2] = flat ? 1 << WEST | 1 << NORTH : 0;
        follow(pixel);
    }

    private void follow(int pixel) {
        if (match >= 0) {
            length = indices[match] == indices[pixel] ? length + 1 : 0;
            match += direction;
            length = match < 0 ? 0 : length;
        }
    }

    /** Takes the match at an earlier pixel if it has held for longer, read forwards or as a mirror image. */
    private void tryMatch(int earlier, int pixel, int way) {
        int holding = 0;
        int at = earlier;
        while (holding < 2 * LONG_MATCH && at >= 0 && at < pixel - holding && indices[at] == indices[pixel - holding]) {
            holding++;
            at -= way;
        }
        if (holding > length) {
            length = earlier + way < 0 ? 0 : holding;
            direction = way;
            match = earlier + way;
        }
    }

    private int slot(long key) {
        return (int) ((key * 0xD1342543DE82EF95L) >>> (Long.SIZE - hashBits));
    }
}
