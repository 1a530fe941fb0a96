package org.intarsia.exact.depth;

/** The contexts in which {@link Biases} remember how the questions about levels were answered. */
final class Memories {
    private static final int QUICK_COUNT = 4;
    private static final int THOROUGH_COUNT = 10;
    private static final int QUICK_TABLE_BITS = 15;
    private static final int THOROUGH_TABLE_BITS = 20;

    private final Neighbourhood around;
    private final boolean thorough;
    private final Biases biases;
    private int x;
    private int y;

    Memories(Neighbourhood around, Profile profile) {
        this.around = around;
        thorough = profile == Profile.THOROUGH;
        biases = new Biases(count(profile), thorough ? THOROUGH_TABLE_BITS : QUICK_TABLE_BITS);
    }

    static int count(Profile profile) {
        return profile == Profile.THOROUGH ? THOROUGH_COUNT : QUICK_COUNT;
    }

    void moveTo(int newX, int newY) {
        x = newX;
        y = newY;
    }

    /** Fills the last opinions, for a question about the level that lies this far from the centre in this direction. */
    void advise(int node, int kind, int direction, int distance, float[] opinions) {
        int first = opinions.length - (thorough ? THOROUGH_COUNT : QUICK_COUNT);
        int question = Biases.hash(node, direction * around.up * distance);
        int limit = Biases.hash(around.centre + direction * distance, kind * 4 + direction);
        int turned = (node * 4 + around.agreement) * 2 + (around.up >>> 31);
        // Resampling leaves columns and rows that repeat, or never do.
        boolean likeNorth = (around.agreement & 1) == 1;
        opinions[first] = biases.select(0, Biases.hash(question, around.nearHash));
        opinions[first + 1] = biases.select(1, Biases.hash(question, around.wholeHash));
        opinions[first + 2] = biases.select(2, Biases.hash(limit, distance == 0 ? around.agreement : node));
        opinions[first + 3] = biases.select(3, Biases.hash(turned, likeNorth ? y : x));
        if (thorough) {
            opinions[first + 4] = biases.select(4, Biases.hash(turned, likeNorth ? x : y));
            opinions[first + 5] = biases.select(5, Biases.hash(question, around.middleHash));
            opinions[first + 6] = biases.select(6, Biases.hash(limit, around.centre));
            opinions[first + 7] = biases.select(7, Biases.hash(turned, block(4)));
            opinions[first + 8] = biases.select(8, Biases.hash(limit, block(5)));
            opinions[first + 9] = biases.select(9, Biases.hash(question + around.nearHash, block(6)));
        }
    }

    void learn(int bit, int probability) {
        biases.learn(bit, probability);
    }

    private int block(int sideBits) {
        return Biases.hash(y >> sideBits, x >> sideBits);
    }
}
