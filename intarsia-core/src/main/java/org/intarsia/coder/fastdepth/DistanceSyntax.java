package org.intarsia.coder.fastdepth;

import static org.intarsia.coder.fastdepth.LevelMasses.ratio;
import static org.intarsia.coder.fastdepth.LevelRows.halfOctaves;
import static org.intarsia.coder.fastdepth.LevelRows.same;

import org.intarsia.coder.depth.LevelDecisions;
import org.intarsia.coder.fast.LogOdds;
import org.intarsia.entropy.BitCoder;

/**
 * The decisions that give a level: whether it differs from the centre, on which side, whether it repeats a neighbour
 * on that side, in which band of distances it lies, and where in that band. Every answer leads to a valid level.
 */
final class DistanceSyntax {
    private static final int CHANGE = 0;
    private static final int SIDE = 1;
    private static final int REPEAT = 2;
    private static final int FIRST_BAND = 4;

    /** So many bands have weights in the rows of {@link DistanceContexts}. */
    private static final int NEAR_BANDS = 2;

    /** In units. The last lies beyond every level. */
    private static final int[] BAND_ENDS = {
        1, 2, 3, 4, 6, 8, 12, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768, 65536
    };

    // The masses have 32 weights for each of: 8 sizes of unit, the side, 8 distances of a repeat, 8 bands.
    private static final int CHANGE_MASS = OddsSection.MASS.start();
    private static final int SIDE_MASS = CHANGE_MASS + 8 * 32;
    private static final int REPEAT_MASS = SIDE_MASS + 32;
    private static final int BAND_MASS = REPEAT_MASS + 8 * 32;

    private static final int BIASES = OddsSection.BIASES.start();
    private static final int VOTES = OddsSection.VOTES.start();
    private static final int BAND_SCALE = OddsSection.BAND_SCALE.start();
    private static final int BAND_ERROR = OddsSection.BAND_ERROR.start();
    private static final int BAND_NEIGHBOURS = OddsSection.BAND_NEIGHBOURS.start();

    private final BitCoder coder;
    private final LevelDecisions decisions;
    private final boolean decoding;
    private final LevelRows rows;
    private final LmsPredictor predictor;
    private final LevelCentre around;
    private final DistanceContexts contexts;
    private final LevelMasses masses;
    private final int[] odds;
    private final int rate;
    private final boolean repeating;
    private final boolean peaked;
    private final int lastLevel;

    // How far W, N, NE and NW lie from the centre, on the side that the pixel has taken.
    private int west;
    private int north;
    private int northEast;
    private int northWest;

    DistanceSyntax(
            BitCoder coder,
            LevelDecisions decisions,
            LmsPredictor predictor,
            LevelCentre around,
            FastDepthPriors priors,
            LevelTraits traits) {
        this.coder = coder;
        this.decisions = decisions;
        this.predictor = predictor;
        this.around = around;
        rows = predictor.rows;
        lastLevel = predictor.lastLevel;
        decoding = coder.isDecoding();
        odds = priors.odds();
        rate = priors.rate();
        repeating = traits.repeating();
        peaked = traits.peaked();
        contexts = new DistanceContexts(rows, around, odds);
        masses = new LevelMasses(peaked ? lastLevel + 1 : 0);
    }

    /** The masses are renewed about as seldom as keeps that to a level for each pixel. */
    void beginRow(int y) {
        if (y % (1 + lastLevel / rows.width) == 0) {
            masses.renew();
        }
    }

    /** A pixel that breaks a flat neighbourhood is known to differ from its centre. */
    int code(int x, int holes, boolean flat) {
        contexts.select(x, holes, (repeating ? 1 : 0) + (flat ? 2 : 0), predictor.meanError);
        int centre = around.level;
        if (!flat && !codeChange(centre)) {
            return centre;
        }
        int direction = centre == 0 ? 1 : centre == lastLevel ? -1 : codeDirection(centre);
        west = (rows.row[x - 1] - centre) * direction;
        north = (rows.above[x] - centre) * direction;
        northEast = (rows.above[x + 1] - centre) * direction;
        northWest = (rows.above[x - 1] - centre) * direction;
        int repeat = repeating ? findRepeat(x, direction) : 0;
        if (repeat > 0 && codeRepeat(x, direction, repeat)) {
            return centre + direction * repeat;
        }
        int level = centre + direction * codeDistance(direction, repeat, holes);
        if (peaked) {
            masses.count(level);
        }
        return level;
    }

    private boolean codeChange(int centre) {
        int mass = CHANGE_MASS + 32 * Math.min(around.unitShift, 7);
        if (peaked) {
            int unit = 1 << around.unitShift;
            int own = masses.between(centre, centre);
            mass += ratio(masses.between(centre - unit, centre + unit) - own + 1, own);
        }
        return ask(CHANGE, mass, BIASES + around.regime, centre, 0) == 1;
    }

    private int codeDirection(int centre) {
        int up = around.up;
        int mass = SIDE_MASS;
        if (peaked) {
            int reach = up * (2 << around.unitShift);
            mass += ratio(masses.between(centre + up, centre + reach), masses.between(centre - up, centre - reach));
        }
        return (2 * ask(SIDE, mass, BIASES + 4 + 2 * around.regime + (up >>> 31), centre, up) - 1) * up;
    }

    /** The distance of the first neighbour on this side that the first bands would not find as cheaply, or 0. */
    private int findRepeat(int x, int direction) {
        int least = around.unitShift > 0 ? 2 : 3;
        int found = firstOf((rows.second[x] - around.level) * direction, least, 0);
        found = firstOf((rows.above[x + 2] - around.level) * direction, least, found);
        return firstOf(west, least, firstOf(north, least, firstOf(northEast, least, firstOf(northWest, least, found))));
    }

    private static int firstOf(int distance, int least, int otherwise) {
        return distance ^ ((distance ^ otherwise) & (distance - least) >> 31);
    }

    private boolean codeRepeat(int x, int direction, int distance) {
        int centre = around.level;
        int shift = around.unitShift;
        int level = centre + direction * distance;
        int votes = same(west, distance) | same(north, distance) << 1 | same(northEast, distance) << 2;
        votes |=
                same(northWest, distance) << 3 | same(rows.above[x + 2], level) << 4 | same(rows.second[x], level) << 5;
        int surprise = Math.min(11, halfOctaves(2 * Math.abs(16 * level - predictor.prediction) / predictor.scale));
        int context = VOTES + (2 * votes + Integer.signum(shift)) * 12 + surprise;
        int mass = REPEAT_MASS + 32 * Math.min(7, 31 - Integer.numberOfLeadingZeros((2 * distance) >> shift | 1));
        if (peaked) {
            int end = centre + direction * Math.max(distance, 2 << shift);
            mass += ratio(masses.between(level, level), masses.between(centre + direction, end));
        }
        return ask(REPEAT + side(direction), mass, context, level, 0) == 0;
    }

    private int codeDistance(int direction, int repeat, int holes) {
        int centre = around.level;
        if (peaked) {
            masses.exclude(repeat > 0 ? centre + direction * repeat : -1);
        }
        int least = 1;
        int most = direction > 0 ? lastLevel - centre : centre;
        for (int band = 0; BAND_ENDS[band] << around.unitShift < most; band++) {
            int end = BAND_ENDS[band] << around.unitShift;
            if (!codeBeyond(band, direction, least, end, repeat, holes)) {
                most = end;
                break;
            }
            least = end + 1;
        }
        while (least < most) {
            int middle = (least + most) >>> 1;
            int beyond = -codeHalf(
                    centre + direction * least, centre + direction * middle, centre + direction * most, direction);
            least += (middle + 1 - least) & beyond;
            most += (middle - most) & ~beyond;
        }
        return least;
    }

    private boolean codeBeyond(int band, int direction, int least, int end, int repeat, int holes) {
        int centre = around.level;
        int limit = centre + direction * end;
        int places = (place(west, least, end) * 3 + place(north, least, end)) * 3 + place(northEast, least, end);
        places = (places * 3 + place(northWest, least, end)) * 3 + place(repeat, least, end);
        int neighbours = BAND_NEIGHBOURS + (Math.min(band, 7) * 4 + around.regime) * 243 + places;
        int mass = BAND_MASS + 32 * Math.min(band, 7);
        if (peaked) {
            int outer = limit + direction * (end - least + 1 + (1 << around.unitShift));
            mass += ratio(masses.left(limit + direction, outer), masses.left(centre + direction * least, limit));
        }
        if (band < NEAR_BANDS) {
            return ask(FIRST_BAND + 2 * band + side(direction), mass, neighbours, limit, direction) == 1;
        }
        int scale = BAND_SCALE + (Math.min(band, 15) * 32 + around.scaleClass) * 2 + side(direction);
        int errorClass = Math.min(23, halfOctaves(predictor.meanError >> around.unitShift));
        int error = BAND_ERROR + (Math.min(band, 15) * 24 + errorClass) * 2 + Integer.signum(holes);
        int probability = LogOdds.probability(odds[neighbours] + odds[mass] + odds[scale] + odds[error]);
        int beyond = coder.code(answer(limit, direction, probability), probability);
        int step = LogOdds.step(beyond, probability, 2 * rate);
        odds[neighbours] += step;
        odds[mass] += step;
        odds[scale] += step;
        odds[error] += step;
        return beyond == 1;
    }

    private int codeHalf(int first, int middle, int last, int direction) {
        if (!peaked) {
            return coder.codeEven(answer(middle, direction, BitCoder.HALF));
        }
        int probability = LevelMasses.share(masses.left(middle + direction, last), masses.left(first, middle));
        return coder.code(answer(middle, direction, probability), probability);
    }

    /** Codes a decision under the pixel's contexts and two of its own. */
    private int ask(int node, int mass, int other, int level, int direction) {
        int probability = LogOdds.probability(contexts.sum(node) + odds[mass] + odds[other]);
        int bit = coder.code(answer(level, direction, probability), probability);
        int step = LogOdds.step(bit, probability, rate);
        contexts.learn(node, step);
        odds[mass] += step;
        odds[other] += step;
        return bit;
    }

    /** Whether the pixel lies past a level in a direction; with no direction, whether it differs from it. */
    private int answer(int level, int direction, int probability) {
        if (decoding) {
            return 0;
        }
        if (direction == 0) {
            return decisions.differsFrom(level, probability);
        }
        return direction > 0
                ? decisions.exceeds(level, probability)
                : 1 - decisions.exceeds(level - 1, BitCoder.ONE - probability);
    }

    private int side(int direction) {
        return (direction ^ around.up) >>> 31;
    }

    /** 0 before a band, 1 in it, 2 beyond it. */
    private static int place(int distance, int least, int end) {
        return ((least - 1 - distance) >>> 31) + ((end - distance) >>> 31);
    }
}
