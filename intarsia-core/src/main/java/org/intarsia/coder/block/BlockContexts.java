package org.intarsia.coder.block;

import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.TransformType;

/** Where each table of contexts starts among the model's weights. A table's size is the product of its classes. */
public final class BlockContexts {
    static final int PLANES = 3;
    public static final int AREAS = 9;
    static final int SPLIT_BINS = 3;
    static final int KIND_BINS = 5;
    static final int RELATIONS = 9;
    static final int DIRECTION_BITS = 6;
    static final int GAIN_BINS = 16;
    static final int LAST_BINS = 10;
    static final int LEVEL_BINS = 6;
    static final int DIAGONALS = 10;
    static final int NEAR_SUMS = 28;
    static final int TRENDS = 16;

    private static final int ACTIVITIES = BlockCanvas.ACTIVITIES;
    private static final int TYPES = TransformType.COUNT;
    private static final int FAMILIES = TransformType.FAMILIES;

    static final int SPLIT_SHAPE = 0;
    static final int SPLIT_SIDES = SPLIT_SHAPE + PLANES * Block.SHAPES * 2 * SPLIT_BINS;
    static final int SPLIT_ACTIVITY = SPLIT_SIDES + 2 * 6 * 6 * SPLIT_BINS;
    static final int SPLIT_UNDER = SPLIT_ACTIVITY + 2 * AREAS * ACTIVITIES * SPLIT_BINS;
    static final int SPLIT_HISTORY = SPLIT_UNDER + PLANES * 6 * 6 * SPLIT_BINS;
    static final int SPLIT_MODES = SPLIT_HISTORY + AREAS * 16 * SPLIT_BINS;

    static final int KIND_SHAPE = SPLIT_MODES + (Mode.BEARINGS * Mode.BEARINGS) * SPLIT_BINS;
    static final int KIND_SIDES = KIND_SHAPE + PLANES * AREAS * 2 * KIND_BINS;
    static final int KIND_HINT = KIND_SIDES + 2 * Mode.KINDS * Mode.KINDS * KIND_BINS;
    static final int KIND_UNDER = KIND_HINT + 2 * 5 * ACTIVITIES * KIND_BINS;

    static final int DIRECTION_NODE = KIND_UNDER + PLANES * Mode.KINDS * ACTIVITIES * KIND_BINS;
    static final int DIRECTION_SHAPE = DIRECTION_NODE + 2 * Mode.DIRECTIONS;
    static final int DIRECTION_SIDES = DIRECTION_SHAPE + Block.SHAPES * Mode.DIRECTIONS;
    static final int DIRECTION_HINT = DIRECTION_SIDES + DIRECTION_BITS * RELATIONS * RELATIONS;
    static final int DIRECTION_UNDER = DIRECTION_HINT + DIRECTION_BITS * RELATIONS * 4;
    static final int DIRECTION_RECENT = DIRECTION_UNDER + DIRECTION_BITS * RELATIONS * PLANES;

    static final int GAIN_PLANE = DIRECTION_RECENT + DIRECTION_BITS * RELATIONS * 3;
    static final int GAIN_AREA = GAIN_PLANE + 3 * GAIN_BINS;
    static final int GAIN_PREVIOUS = GAIN_AREA + AREAS * GAIN_BINS;
    static final int GAIN_UNDER = GAIN_PREVIOUS + 16 * GAIN_BINS;

    static final int CODED_SHAPE = GAIN_UNDER + ACTIVITIES * GAIN_BINS;
    static final int CODED_SIDES = CODED_SHAPE + PLANES * Block.SHAPES * 2;
    static final int CODED_MODE = CODED_SIDES + 2 * ACTIVITIES * ACTIVITIES;
    static final int CODED_UNDER = CODED_MODE + 2 * Mode.KINDS * 5 * 2;

    static final int TYPE_SHAPE = CODED_UNDER + PLANES * ACTIVITIES * AREAS;
    static final int TYPE_MODE = TYPE_SHAPE + 2 * Block.SHAPES * TYPES;
    static final int TYPE_SIDES = TYPE_MODE + 24 * TYPES;
    static final int TYPE_ACTIVITY = TYPE_SIDES + FAMILIES * FAMILIES * TYPES;

    static final int LAST_SHAPE = TYPE_ACTIVITY + 2 * ACTIVITIES * 2 * TYPES;
    static final int LAST_ACTIVITY = LAST_SHAPE + 2 * 2 * Block.SHAPES * LAST_BINS;
    static final int LAST_MODE = LAST_ACTIVITY + 2 * 4 * (2 * ACTIVITIES) * LAST_BINS;
    static final int LAST_OTHER = LAST_MODE + 2 * Mode.BEARINGS * 4 * LAST_BINS;
    static final int LAST_TYPE = LAST_OTHER + 5 * (LAST_BINS + 1) * LAST_BINS;
    static final int LAST_UNDER = LAST_TYPE + 2 * FAMILIES * 4 * LAST_BINS;

    static final int LEVEL_NEAR = LAST_UNDER + PLANES * ACTIVITIES * 4 * LAST_BINS;
    static final int LEVEL_PLACE = LEVEL_NEAR + 4 * 2 * NEAR_SUMS * LEVEL_BINS;
    static final int LEVEL_TREND = LEVEL_PLACE + 2 * AREAS * DIAGONALS * LEVEL_BINS;
    static final int LEVEL_AXES = LEVEL_TREND + 2 * TRENDS * 6 * LEVEL_BINS;
    static final int LEVEL_SPAN = LEVEL_AXES + (Mode.BEARINGS + 3) * 4 * 9 * LEVEL_BINS;
    static final int LEVEL_SIDES = LEVEL_SPAN + 2 * DIAGONALS * DIAGONALS * LEVEL_BINS;

    static final int COUNT = LEVEL_SIDES + FAMILIES * 2 * ACTIVITIES * 4 * LEVEL_BINS;

    private BlockContexts() {}
}
