package org.intarsia.coder.block.plane;

/** The regions that meet a block, holes aside, in raster order. */
public final class BlockPieces {
    /** A block that meets more regions must split, which bounds the work for each pixel. A 4x4 block never does. */
    static final int MAX = 16;

    private final BlockCanvas canvas;
    private final int[] regions = new int[MAX];
    private int count;
    private boolean whole;

    public BlockPieces(BlockCanvas canvas) {
        this.canvas = canvas;
    }

    /** Lists a block's regions, and returns false if they are too many. */
    public boolean find(Block block) {
        int[] ids = canvas.ids;
        count = 0;
        whole = true;
        if (ids == null) {
            count = canvas.baseLayer.isHole(0) ? 0 : 1;
            return true;
        }
        int last = -1;
        for (int y = 0; y < block.visibleHeight(); y++) {
            int row = (block.y() + y) * canvas.width + block.x();
            for (int i = row; i < row + block.visibleWidth(); i++) {
                if (ids[i] != last) {
                    whole = last < 0;
                    last = ids[i];
                    if (!canvas.baseLayer.isHole(i) && !add(last)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private boolean add(int region) {
        for (int known = 0; known < count; known++) {
            if (regions[known] == region) {
                return true;
            }
        }
        if (count == MAX) {
            return false;
        }
        regions[count++] = region;
        return true;
    }

    public int count() {
        return count;
    }

    int region(int index) {
        return regions[index];
    }

    /** Whether no contour crosses the block. */
    public boolean isWhole() {
        return whole;
    }
}
