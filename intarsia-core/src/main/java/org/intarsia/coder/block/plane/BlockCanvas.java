package org.intarsia.coder.block.plane;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One plane as far as it is decoded, in units of the quantiser's step, with a summary of each 4x4 cell's block. */
public final class BlockCanvas {
    /** The classes of {@link #activity}. */
    public static final int ACTIVITIES = 8;

    public final BaseLayer baseLayer;
    public final int width;
    public final int height;
    public final int @Nullable [] ids;
    public final float[] samples;

    /** The finished planes before this one. */
    public final List<BlockCanvas> earlier;

    /** Null unless the plane is tuned for looks. */
    public final @Nullable StepMap steps;

    private final int columns;

    /** Zero until the cell is coded. */
    private final int[] cells;

    public BlockCanvas(BaseLayer baseLayer, List<BlockCanvas> earlier, @Nullable StepMap steps) {
        this.steps = steps;
        this.baseLayer = baseLayer;
        this.width = baseLayer.layout().width();
        this.height = baseLayer.layout().height();
        this.ids = baseLayer.ids();
        this.earlier = List.copyOf(earlier);
        this.samples = new float[width * height];
        this.columns = (width + 3) / 4;
        this.cells = new int[columns * ((height + 3) / 4)];
    }

    /** The unit of the filters' thresholds at a pixel. It is the same throughout a 4x4 cell. */
    public float filterScale(int x, int y) {
        return steps == null ? 1 : steps.filterScale(x, y);
    }

    /** The summary of the block over a pixel: zero outside the tile and where nothing is coded yet. */
    public int cell(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 0 : cells[(y >> 2) * columns + (x >> 2)];
    }

    public static int logWidth(int cell) {
        return cell & 7;
    }

    public static int logHeight(int cell) {
        return (cell >> 3) & 7;
    }

    public static int mode(int cell) {
        return cell == 0 ? Mode.NONE : (cell >> 6) & 127;
    }

    /** How dense the block's levels are, on a logarithmic scale; 0 for none. */
    public static int activity(int cell) {
        return (cell >> 13) & 7;
    }

    public static int family(int cell) {
        return cell >> 16;
    }

    public void mark(Block block, PieceCode choice) {
        int density = (choice.magnitude() << 7) >> block.logArea();
        int activity = choice.count == 0
                ? 0
                : Math.max(1, Math.min(ACTIVITIES - 1, 31 - Integer.numberOfLeadingZeros(density)));
        int family = choice.count == 0 ? 0 : choice.transform.family();
        fill(
                block,
                block.logWidth() | (block.logHeight() << 3) | (choice.mode << 6) | (activity << 13) | (family << 16));
    }

    public void unmark(Block block) {
        fill(block, 0);
    }

    private void fill(Block block, int cell) {
        int count = (block.visibleWidth() + 3) >> 2;
        for (int y = 0; y < block.visibleHeight(); y += 4) {
            int from = firstCell(block, y);
            Arrays.fill(cells, from, from + count, cell);
        }
    }

    private int firstCell(Block block, int row) {
        return ((block.y() + row) >> 2) * columns + (block.x() >> 2);
    }

    /** Room to set one block's state aside while a search tries something else. */
    public final class Snapshot {
        private final float[] savedSamples = new float[Block.MAX_AREA];
        private final int[] savedCells = new int[Block.MAX_AREA / 16];

        public void save(Block block) {
            int length = block.visibleWidth();
            int count = (length + 3) >> 2;
            for (int y = 0; y < block.visibleHeight(); y++) {
                System.arraycopy(samples, (block.y() + y) * width + block.x(), savedSamples, y * length, length);
            }
            for (int y = 0; y < block.visibleHeight(); y += 4) {
                System.arraycopy(cells, firstCell(block, y), savedCells, (y >> 2) * count, count);
            }
        }

        public void restore(Block block) {
            int length = block.visibleWidth();
            int count = (length + 3) >> 2;
            for (int y = 0; y < block.visibleHeight(); y++) {
                System.arraycopy(savedSamples, y * length, samples, (block.y() + y) * width + block.x(), length);
            }
            for (int y = 0; y < block.visibleHeight(); y += 4) {
                System.arraycopy(savedCells, (y >> 2) * count, cells, firstCell(block, y), count);
            }
        }
    }
}
