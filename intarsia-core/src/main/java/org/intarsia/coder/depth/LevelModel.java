package org.intarsia.coder.depth;

import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/**
 * Codes the level of every pixel that is not a hole, in raster order: whether it differs from the centre, on which side,
 * in which band of distances, and where in that band.
 */
final class LevelModel {
    private static final int BANDS = 12;
    private static final int HALVINGS = 4;
    private static final int CHANGE_NODE = 0;
    private static final int SIDE_NODE = 1;
    private static final int FIRST_BAND_NODE = 2;
    private static final int FIRST_HALVING_NODE = FIRST_BAND_NODE + 2 * BANDS;
    private static final int NODES = FIRST_HALVING_NODE + HALVINGS;

    /** Where the first bands end, in units; each later one ends twice as far out. */
    private static final int[] BAND_ENDS = {1, 2, 3, 4, 6, 8, 12, 20};

    private static final int KINDS = 4;
    private static final int CHANGE = 0;
    private static final int SIDE = 1;
    private static final int BAND = 2;
    private static final int HALVING = 3;
    private static final int AGREEMENTS = 4;

    private final BitCoder coder;
    private final LevelDecisions answers;
    private final DepthCanvas canvas;
    private final int levelCount;
    private final int flatRadius;
    private final boolean skipsTerraces;
    private final int frequencyExpert;
    private final DepthNetwork network;
    private final BiasContexts biasContexts;
    private final FlatModel flats;
    private final PlanePredictor predictor;
    private final Neighbourhood around;
    private final LevelDensities densities;
    private final LevelFrequencies frequencies;
    private int x;
    private int y;
    private int previous;

    LevelModel(BitCoder coder, LevelDecisions answers, DepthCanvas canvas, int levelCount, DepthPriors prior) {
        DepthProfile profile = prior.profile();
        this.coder = coder;
        this.answers = answers;
        this.canvas = canvas;
        this.levelCount = levelCount;
        flatRadius = profile.flatRadius;
        skipsTerraces = profile == DepthProfile.QUICK;
        frequencyExpert = LevelDensities.count(profile);
        flats = new FlatModel(canvas, flatRadius);
        network = new DepthNetwork(prior.levels(), prior.pace());
        predictor = new PlanePredictor(canvas, profile.support);
        around = new Neighbourhood(canvas, profile);
        densities = new LevelDensities(around, predictor, profile);
        biasContexts = new BiasContexts(around, profile);
        frequencies = new LevelFrequencies(levelCount);
    }

    static DepthWeights zeroWeights(DepthProfile profile) {
        int experts = LevelDensities.count(profile) + 1 + BiasContexts.count(profile);
        int situations = KINDS * Neighbourhood.UNIT_CLASSES * AGREEMENTS;
        return DepthWeights.zero(profile, Neighbourhood.facts(profile), experts, NODES, situations);
    }

    /** Fills the canvas. */
    void code() {
        for (y = 0; y < canvas.height; y++) {
            Interruption.check();
            codeRow();
            frequencies.endRow(y, canvas.width);
        }
    }

    private void codeRow() {
        int cell = canvas.cell(0, y);
        for (x = 0; x < canvas.width; x++, cell++) {
            if (canvas.levels[cell] != DepthCanvas.HOLE) {
                answers.moveTo(y * canvas.width + x);
                boolean flat = canvas.isFlat(cell, flatRadius);
                if (!flat || breaksFlat(cell)) {
                    previous = codeLevel(cell, flat);
                }
                canvas.set(cell, previous);
                frequencies.count(previous);
            }
        }
    }

    private boolean breaksFlat(int cell) {
        int probability = flats.predict(cell, x, y);
        int broken = coder.code(answers.differsFrom(previous, probability), probability);
        flats.learn(broken);
        if (broken == 0) {
            predictor.skip(cell);
        }
        return broken == 1;
    }

    private int codeLevel(int cell, boolean breaksFlat) {
        if (!skipsTerraces || !predictor.predictTerrace(cell)) {
            predictor.predict(cell, previous);
        }
        biasContexts.moveTo(x, y);
        int centre = breaksFlat ? previous : Neighbourhood.chooseCentre(canvas, cell, predictor, levelCount);
        around.describe(cell, centre, predictor, network);
        densities.begin();
        int level = centre;
        if (breaksFlat || codeChange()) {
            int direction = codeDirection();
            densities.takeSide(direction * around.up);
            level += direction * codeDistance(direction);
        }
        network.endPixel();
        predictor.learn(cell, level);
        return level;
    }

    private boolean codeChange() {
        densities.adviseOnChange(network.opinions);
        network.opinions[frequencyExpert] = frequencies.besideOverAt(around.centre);
        int probability = predict(CHANGE_NODE, CHANGE, 0, 0);
        return settle(answers.differsFrom(around.centre, probability), probability) == 1;
    }

    private int codeDirection() {
        int centre = around.centre;
        if (centre == 0 || centre == levelCount - 1) {
            return centre == 0 ? 1 : -1;
        }
        int up = around.up;
        densities.adviseOnSide(network.opinions);
        network.opinions[frequencyExpert] =
                frequencies.outerOverInner(centre + up, centre - up, up, 2 << around.unitShift);
        int probability = predict(SIDE_NODE, SIDE, up, 0);
        return settle(passes(centre, up, probability), probability) == 1 ? up : -up;
    }

    private int codeDistance(int direction) {
        int least = 1;
        int most = direction > 0 ? levelCount - 1 - around.centre : around.centre;
        int firstNode = FIRST_BAND_NODE + (direction == around.up ? 0 : BANDS);
        int end = 0;
        for (int band = 0; ; band++) {
            end = band < BAND_ENDS.length ? BAND_ENDS[band] << around.unitShift : 2 * end;
            if (end >= most) {
                break;
            }
            if (codeBeyond(firstNode + Math.min(band, BANDS - 1), BAND, direction, least, end) == 0) {
                most = end;
                break;
            }
            least = end + 1;
        }
        while (least < most) {
            int middle = (least + most) >>> 1;
            int node = FIRST_HALVING_NODE + Math.min(HALVINGS, RoughLog.octave(most - least)) - 1;
            if (codeBeyond(node, HALVING, direction, least, middle) == 1) {
                least = middle + 1;
            } else {
                most = middle;
            }
        }
        return least;
    }

    /** Codes whether the distance, which is at least {@code least}, exceeds the threshold. */
    private int codeBeyond(int node, int kind, int direction, int least, int threshold) {
        int limit = around.centre + direction * threshold;
        densities.adviseOnDistance(threshold, network.opinions);
        network.opinions[frequencyExpert] =
                frequencies.outerOverInner(limit + direction, limit, direction, threshold - least + 1);
        int probability = predict(node, kind, direction, threshold);
        int beyond = settle(passes(limit, direction, probability), probability);
        densities.narrow(beyond);
        return beyond;
    }

    private int passes(int limit, int direction, int probability) {
        return direction > 0
                ? answers.exceeds(limit, probability)
                : 1 - answers.exceeds(limit - 1, BitCoder.ONE - probability);
    }

    private int predict(int node, int kind, int direction, int threshold) {
        biasContexts.advise(node, kind, direction, threshold, network.opinions);
        int unitClass = Math.min(around.unitShift, Neighbourhood.UNIT_CLASSES - 1);
        return network.predict(node, (kind * Neighbourhood.UNIT_CLASSES + unitClass) * AGREEMENTS + around.agreement);
    }

    private int settle(int answer, int probability) {
        int bit = coder.code(answer, probability);
        network.learn(bit);
        biasContexts.learn(bit, probability);
        return bit;
    }
}
