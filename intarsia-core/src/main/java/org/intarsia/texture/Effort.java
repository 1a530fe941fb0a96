package org.intarsia.texture;

/**
 * How wide the encoder's searches are.
 *
 * @param halvings how many times in a row a block may be halved
 * @param slack a halving is explored further if its plain halves cost at most this share more than the best so far
 * @param treeModes the modes that are tried in full while the tree is chosen
 * @param treeTypes the transform types that are tried then
 * @param finalModes the modes that are tried in full for a chosen block
 * @param finalTypeModes how many of those are tried with every transform type
 * @param trellises the candidates that go through the trellis
 */
record Effort(
        int halvings, float slack, int treeModes, int treeTypes, int finalModes, int finalTypeModes, int trellises) {
    static Effort of(int level) {
        return switch (level) {
            case 1 -> new Effort(0, 0, 1, 1, 1, 0, 1);
            case 2 -> new Effort(0, 0, 1, 1, 2, 1, 1);
            case 3 -> new Effort(1, 0, 1, 1, 2, 1, 1);
            case 4 -> new Effort(2, 0, 1, 1, 3, 1, 2);
            case 5 -> new Effort(2, 0.02f, 2, 1, 4, 2, 2);
            case 6 -> new Effort(3, 0.03f, 2, 2, 6, 3, 3);
            case 7 -> new Effort(3, 0.05f, 3, 4, 8, 4, 4);
            case 8 -> new Effort(3, 0.08f, 4, 10, 10, 5, 6);
            default -> new Effort(4, 0.1f, 5, 10, 12, 8, 8);
        };
    }
}
