package org.intarsia.coder.depth;

import java.util.stream.Stream;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.model.FittedTables;

/**
 * What the networks know before they see a tile. Coding changes the weights, so a prior serves one tile, unless it is
 * being fitted.
 *
 * @param pace scales the rate of learning: 1 in every file, and falling towards 0 during a fit
 */
public record DepthPriors(DepthProfile profile, DepthWeights holes, DepthWeights levels, float pace) {
    /** A stored weight is a signed byte times its row's scale, and the scale is a byte times this. */
    private static final float SCALE_UNIT = 1f / 4096;

    public static DepthPriors zero(DepthProfile profile) {
        return new DepthPriors(profile, HoleModel.zeroWeights(profile), LevelModel.zeroWeights(profile), 1);
    }

    public static DepthPriors load(DepthProfile profile) {
        ByteSource source = new ByteSource(FittedTables.read("exact/depth/" + resourceName(profile)));
        DepthPriors prior = zero(profile);
        for (float[] row : prior.rows()) {
            float scale = source.readByte() * SCALE_UNIT;
            for (int i = 0; i < row.length; i++) {
                row[i] = (byte) source.readByte() * scale;
            }
        }
        return prior;
    }

    public static String resourceName(DepthProfile profile) {
        return switch (profile) {
            case QUICK -> "quick.weights";
            case THOROUGH -> "thorough.weights";
        };
    }

    /** The same weights, shared, at another pace. */
    public DepthPriors withPace(float newPace) {
        return new DepthPriors(profile, holes, levels, newPace);
    }

    /** The contents of the resource. */
    public byte[] toBytes() {
        ByteSink sink = new ByteSink();
        for (float[] row : rows()) {
            float largest = 0;
            for (float weight : row) {
                largest = Math.max(largest, Math.abs(weight));
            }
            int scale = Math.min(255, 1 + (int) (largest / Byte.MAX_VALUE / SCALE_UNIT));
            sink.writeByte(scale);
            for (float weight : row) {
                int rounded = Math.round(weight / (scale * SCALE_UNIT));
                sink.writeByte(Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, rounded)));
            }
        }
        return sink.toArray();
    }

    private float[][] rows() {
        return Stream.concat(holes.matrices().stream(), levels.matrices().stream())
                .flatMap(Stream::of)
                .filter(row -> row.length > 0)
                .toArray(float[][]::new);
    }
}
