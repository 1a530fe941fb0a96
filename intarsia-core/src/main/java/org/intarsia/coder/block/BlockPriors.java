package org.intarsia.coder.block;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.intarsia.coder.block.filter.FilterTaps;
import org.intarsia.coder.block.filter.PixelClasses;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.model.FittedTables;
import org.intarsia.model.LogitModel;

/**
 * The fitted tables of one style.
 *
 * @param weights the starting weight of every context
 * @param filters the fixed restoration taps of every class of pixel
 */
public record BlockPriors(int[] weights, float[] filters) {
    public static final int WEIGHT_COUNT = BlockContexts.COUNT;
    public static final int FILTER_COUNT = 2 * PixelClasses.COUNT * FilterTaps.MAX;
    public static final String TUNED_RESOURCE = "tuned.priors";

    private static final int WEIGHT_UNIT = LogitModel.UNIT / 16;
    private static final float FILTER_UNIT = 1f / 512;
    private static final Map<String, BlockPriors> LOADED = new ConcurrentHashMap<>();

    public static BlockPriors of(ContentClass style) {
        return LOADED.computeIfAbsent(resourceName(style), BlockPriors::load);
    }

    public static BlockPriors tuned() {
        return LOADED.computeIfAbsent(TUNED_RESOURCE, BlockPriors::load);
    }

    public static String resourceName(ContentClass style) {
        return switch (style) {
            case NATURAL -> "natural.priors";
            case DRAWN -> "drawn.priors";
        };
    }

    /** One signed byte for each weight, then one for each tap. */
    public byte[] toBytes() {
        ByteBuffer bytes = ByteBuffer.allocate(WEIGHT_COUNT + FILTER_COUNT);
        for (int weight : weights) {
            bytes.put(toByte((float) weight / WEIGHT_UNIT));
        }
        for (float tap : filters) {
            bytes.put(toByte(tap / FILTER_UNIT));
        }
        return bytes.array();
    }

    private static byte toByte(float value) {
        return (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, Math.round(value)));
    }

    private static BlockPriors load(String name) {
        return fromBytes(FittedTables.read("texture/" + name));
    }

    public static BlockPriors fromBytes(byte[] bytes) {
        BlockPriors priors = new BlockPriors(new int[WEIGHT_COUNT], new float[FILTER_COUNT]);
        for (int i = 0; i < WEIGHT_COUNT; i++) {
            priors.weights[i] = bytes[i] * WEIGHT_UNIT;
        }
        for (int i = 0; i < FILTER_COUNT; i++) {
            priors.filters[i] = bytes[WEIGHT_COUNT + i] * FILTER_UNIT;
        }
        return priors;
    }
}
