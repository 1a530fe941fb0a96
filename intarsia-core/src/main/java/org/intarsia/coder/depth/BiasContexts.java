package org.intarsia.coder.depth;

/** The contexts in which {@link ContextBiases} remember how the questions about levels were answered. */
final class BiasContexts {
    private static final int QUICK_COUNT = 4;
    private static final int THOROUGH_COUNT = 10;
    private static final int QUICK_TABLE_BITS = 15;
    private static final int THOROUGH_TABLE_BITS = 20;

    private final Neighbourhood around;
    private final boolean thorough;
    private final ContextBiases biases;
    private int x;
    private int y;

    BiasContexts(Neighbourhood around, DepthProfile profile) {
        this.around = around;
        thorough = profile == DepthProfile.THOROUGH;
        biases = new ContextBiases(count(profile), thorough ? THOROUGH_TABLE_BITS : QUICK_TABLE_BITS);
    }

    static int count(DepthProfile profile) {
        return profile == DepthProfile.THOROUGH ? THOROUGH_COUNT : QUICK_COUNT;
    }

    void moveTo(int newX, int newY) {
        x = newX;
        y = newY;
    }

    /** Fills the last opinions, for a question about the level that lies this far from the centre in this direction. */
    void advise(int node, int kind, int direction, int distance, float[] opinions) {
        int first = opinions.length - (thorough ? THOROUGH_COUNT : QUICK_COUNT);
        int question = ContextBiases.hash(node, direction * around.up * distance);
        int limit = ContextBiases.hash(around.centre + direction * distance, kind * 4 + direction);
        int turned = (node * 4 + around.agreement) * 2 + (around.up >>> 31);
        // Resampling leaves columns and rows that repeat, or never do.
        boolean likeNorth = (around.agreement & 1) == 1;
        opinions[first] = biases.select(0, ContextBiases.hash(question, around.nearHash));
        opinions[first + 1] = biases.select(1, ContextBiases.hash(question, around.wholeHash));
        opinions[first + 2] = biases.select(2, ContextBiases.hash(limit, distance == 0 ? around.agreement : node));
        opinions[first + 3] = biases.select(3, ContextBiases.hash(turned, likeNorth ? y : x));
        if (thorough) {
            opinions[first + 4] = biases.select(4, ContextBiases.hash(turned, likeNorth ? x : y));
            opinions[first + 5] = biases.select(5, ContextBiases.hash(question, around.middleHash));
            opinions[first + 6] = biases.select(6, ContextBiases.hash(limit, around.centre));
            opinions[first + 7] = biases.select(7, ContextBiases.hash(turned, block(4)));
            opinions[first + 8] = biases.select(8, ContextBiases.hash(limit, block(5)));
            opinions[first + 9] = biases.select(9, ContextBiases.hash(question + around.nearHash, block(6)));
        }
    }

    void learn(int bit, int probability) {
        biases.learn(bit, probability);
    }

    private int block(int sideBits) {
        return ContextBiases.hash(y >> sideBits, x >> sideBits);
    }
}
