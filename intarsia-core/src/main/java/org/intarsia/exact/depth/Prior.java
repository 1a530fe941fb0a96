package org.intarsia.exact.depth;

import java.util.stream.Stream;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.entropy.FittedTables;

/**
 * What the networks know before they see a tile. Coding changes the weights, so a prior serves one tile, unless it is
 * being fitted.
 *
 * @param pace scales the rate of learning: 1 in every file, and falling towards 0 during a fit
 */
public record Prior(Profile profile, Weights holes, Weights levels, float pace) {
    /** A stored weight is a signed byte times its row's scale, and the scale is a byte times this. */
    private static final float SCALE_UNIT = 1f / 4096;

    public static Prior zero(Profile profile) {
        return new Prior(profile, HoleModel.zeroWeights(profile), LevelModel.zeroWeights(profile), 1);
    }

    static Prior load(Profile profile) {
        ByteSource source = new ByteSource(FittedTables.read("exact/depth/" + resourceName(profile)));
        Prior prior = zero(profile);
        for (float[] row : prior.rows()) {
            float scale = source.readByte() * SCALE_UNIT;
            for (int i = 0; i < row.length; i++) {
                row[i] = (byte) source.readByte() * scale;
            }
        }
        return prior;
    }

    public static String resourceName(Profile profile) {
        return switch (profile) {
            case QUICK -> "quick.weights";
            case THOROUGH -> "thorough.weights";
        };
    }

    /** The same weights, shared, at another pace. */
    public Prior withPace(float newPace) {
        return new Prior(profile, holes, levels, newPace);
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
