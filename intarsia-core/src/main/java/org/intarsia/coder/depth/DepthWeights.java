package org.intarsia.coder.depth;

import java.util.List;

/**
 * The parameters of one {@link DepthNetwork}, which learns by changing them.
 *
 * @param pixel from each fact about a pixel to the first layer
 * @param decision from each expert, then each node, to the first layer; unused without a second layer
 * @param deep from the first layer, then a constant, to the second
 * @param heads for each node, from the last layer to the log odds
 * @param trust for each node, then each situation, from the experts to the log odds
 */
public record DepthWeights(float[][] pixel, float[][] decision, float[][] deep, float[][] heads, float[][] trust) {
    static DepthWeights zero(DepthProfile profile, int facts, int experts, int nodes, int situations) {
        boolean isDeep = profile.deep > 0;
        return new DepthWeights(
                new float[facts][profile.hidden],
                new float[experts + nodes][isDeep ? profile.hidden : 0],
                new float[profile.hidden + 1][profile.deep],
                new float[nodes][isDeep ? profile.deep : profile.hidden],
                new float[nodes + situations][experts]);
    }

    List<float[][]> matrices() {
        return List.of(pixel, decision, deep, heads, trust);
    }
}
