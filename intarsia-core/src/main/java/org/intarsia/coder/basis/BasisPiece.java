package org.intarsia.coder.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.coder.basis.orthonormal.PixelSet;

/**
 * A region, or the part of it in one square of a grid. The cost of a basis grows with the square of its length, so a
 * region with more to say than a few dozen functions can is cut into pieces.
 *
 * @param pixels row-major indices into the tile, rising
 */
public record BasisPiece(int[] pixels, int tileWidth, PixelSet shape) {
    /** A piece whose rectangle has a longer side is always cut. */
    static final int LARGEST_SIDE = 128;

    /** A piece whose rectangle has no longer side is never cut. */
    static final int SMALLEST_SIDE = 8;

    static final int SIZE_CLASSES = 5;

    static BasisPiece of(int[] pixels, int tileWidth) {
        return new BasisPiece(pixels, tileWidth, PixelSet.of(pixels, tileWidth));
    }

    /** A region as the pieces that it starts from. */
    static List<BasisPiece> roots(int[] pixels, int tileWidth) {
        BasisPiece whole = of(pixels, tileWidth);
        return whole.side() <= LARGEST_SIDE ? List.of(whole) : whole.cut(LARGEST_SIDE);
    }

    public boolean canSplit() {
        return side() > SMALLEST_SIDE;
    }

    /** Its parts in the coarsest grid whose squares are smaller than it; there are from two to nine. */
    public List<BasisPiece> split() {
        return cut(Integer.highestOneBit(side() - 1));
    }

    /** 0 for up to 16 pixels, and one more for each further factor of 4. */
    public int sizeClass() {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros((pixels.length - 1) / 16);
        return Math.min(SIZE_CLASSES - 1, (bits + 1) / 2);
    }

    private int side() {
        return Math.max(shape.width(), shape.height());
    }

    private List<BasisPiece> cut(int side) {
        int left = pixels[0] % tileWidth - shape.xs()[0];
        int top = pixels[0] / tileWidth;
        int columns = (left % side + shape.width() + side - 1) / side;
        int[] squares = new int[pixels.length];
        int[] counts = new int[columns * ((top % side + shape.height() + side - 1) / side)];
        for (int i = 0; i < pixels.length; i++) {
            squares[i] = (top % side + shape.ys()[i]) / side * columns + (left % side + shape.xs()[i]) / side;
            counts[squares[i]]++;
        }
        int[][] members = new int[counts.length][];
        Arrays.setAll(members, square -> new int[counts[square]]);
        for (int i = pixels.length - 1; i >= 0; i--) {
            members[squares[i]][--counts[squares[i]]] = pixels[i];
        }
        List<BasisPiece> parts = new ArrayList<>();
        for (int[] part : members) {
            if (part.length > 0) {
                parts.add(of(part, tileWidth));
            }
        }
        return parts;
    }
}
