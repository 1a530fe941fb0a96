package org.intarsia.coder.block.plane;

/** The part of a block that lies in one region, and what its surroundings say about it. One instance is reused. */
public final class BlockPiece {
    private static final int MIN_HINT_ENERGY = 1;

    public final BlockCanvas canvas;

    /** What is predicted. */
    public Block block = Block.covering(0, 0, 1, 1);

    /** What is transformed: the block, or the smallest one around a cut piece. */
    public Block box = block;

    int region;

    /** For a cut piece, which pixels of the box it has. */
    public final boolean[] shape = new boolean[Block.MAX_AREA];

    /** The cells to the left, above, and under the middle in the plane before. */
    public int left;

    public int above;
    public int under;

    /** The direction of the edges beside the block; {@link Mode#NONE} if it is flat there. */
    public int hint;

    /** How sure the hint is, from 0 to 3. */
    public int confidence;

    /** The box's step against the tile's. */
    public float scale = 1;

    private boolean cut;
    private float xx;
    private float xy;
    private float yy;

    public BlockPiece(BlockCanvas canvas) {
        this.canvas = canvas;
    }

    public boolean isCut() {
        return cut;
    }

    public void moveTo(Block newBlock, BlockPieces pieces, int index) {
        block = newBlock;
        box = newBlock;
        region = pieces.region(index);
        cut = !pieces.isWhole();
        int[] ids = canvas.ids;
        if (cut && ids != null) {
            outline(ids);
        }
        int middleX = block.x() + block.visibleWidth() / 2;
        int middleY = block.y() + block.visibleHeight() / 2;
        left = canvas.cell(block.x() - 1, middleY);
        above = canvas.cell(middleX, block.y() - 1);
        under = canvas.earlier.isEmpty()
                ? 0
                : canvas.earlier.get(canvas.earlier.size() - 1).cell(middleX, middleY);
        scale = canvas.steps == null ? 1 : canvas.steps.scale(box);
        findHint();
    }

    /** Whether a decoded pixel may serve this piece's prediction. */
    public boolean sees(int pixel) {
        return canvas.ids == null || canvas.ids[pixel] == region;
    }

    private void outline(int[] ids) {
        int minX = Integer.MAX_VALUE;
        int minY = Integer.MAX_VALUE;
        int maxX = 0;
        int maxY = 0;
        for (int y = block.y(); y < block.y() + block.visibleHeight(); y++) {
            for (int x = block.x(); x < block.x() + block.visibleWidth(); x++) {
                if (ids[y * canvas.width + x] == region) {
                    minX = Math.min(minX, x);
                    maxX = Math.max(maxX, x);
                    minY = Math.min(minY, y);
                    maxY = y;
                }
            }
        }
        box = Block.covering(minX, minY, maxX - minX + 1, maxY - minY + 1);
        for (int y = 0, i = 0; y < box.height(); y++) {
            for (int x = 0; x < box.width(); x++, i++) {
                shape[i] = x < box.visibleWidth()
                        && y < box.visibleHeight()
                        && ids[(minY + y) * canvas.width + minX + x] == region;
            }
        }
    }

    private void findHint() {
        xx = 0;
        xy = 0;
        yy = 0;
        int corner = block.y() * canvas.width + block.x();
        if (block.y() > 0) {
            addGradients(corner - 2 * canvas.width, 1, block.visibleWidth() - 1);
        }
        if (block.x() > 0) {
            addGradients(corner - 2, canvas.width, block.visibleHeight() - 1);
        }
        float energy = xx + yy;
        float coherence = ((xx - yy) * (xx - yy) + 4 * xy * xy) / (energy * energy + Float.MIN_NORMAL);
        boolean flat = !(energy > MIN_HINT_ENERGY);
        hint = flat ? Mode.NONE : Mode.along(xx, xy, yy);
        confidence = flat || coherence < 0.35f ? 0 : coherence < 0.7f ? 1 : coherence < 0.92f ? 2 : 3;
    }

    /** Adds the gradients of a run of 2x2 squares, given by their upper left pixels. */
    private void addGradients(int first, int step, int count) {
        float[] samples = canvas.samples;
        int width = canvas.width;
        for (int n = 0, i = first; n < count; n++, i += step) {
            if (canvas.ids == null || (sees(i) && sees(i + 1) && sees(i + width) && sees(i + width + 1))) {
                float falling = samples[i + width + 1] - samples[i];
                float rising = samples[i + 1] - samples[i + width];
                float gx = falling + rising;
                float gy = falling - rising;
                xx += gx * gx;
                xy += gx * gy;
                yy += gy * gy;
            }
        }
    }
}
