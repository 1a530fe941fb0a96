package org.intarsia.imageio.webp.lossless;

/** Each pixel became its difference from one of fourteen predictions, chosen block by block. */
record PredictorTransform(int width, BlockMap modes) implements Transform {
    private static final int OPAQUE_BLACK = 0xFF000000;

    @Override
    public void undo(int[] pixels, int height) {
        for (int x = 0; x < width; x++) {
            pixels[x] = Transform.add(pixels[x], x == 0 ? OPAQUE_BLACK : pixels[x - 1]);
        }
        for (int y = 1; y < height; y++) {
            int at = y * width;
            pixels[at] = Transform.add(pixels[at], pixels[at - width]);
            for (int x = 1; x < width; x++) {
                at++;
                pixels[at] = Transform.add(pixels[at], predict(modes.at(x, y) >> 8 & 0xF, pixels, at));
            }
        }
    }

    private int predict(int mode, int[] pixels, int at) {
        int left = pixels[at - 1];
        int top = pixels[at - width];
        int topLeft = pixels[at - width - 1];
        // In the last column this is the first pixel of the current row, as specified.
        int topRight = pixels[at - width + 1];
        return switch (mode) {
            case 1 -> left;
            case 2 -> top;
            case 3 -> topRight;
            case 4 -> topLeft;
            case 5 -> average(average(left, topRight), top);
            case 6 -> average(left, topLeft);
            case 7 -> average(left, top);
            case 8 -> average(topLeft, top);
            case 9 -> average(top, topRight);
            case 10 -> average(average(left, topLeft), average(top, topRight));
            case 11 -> distance(top, topLeft) < distance(left, topLeft) ? left : top;
            case 12 -> addDifference(left, top, topLeft, 1);
            case 13 -> addDifference(average(left, top), average(left, top), topLeft, 2);
            default -> OPAQUE_BLACK;
        };
    }

    private static int average(int first, int second) {
        return (first & second) + (((first ^ second) & 0xFEFEFEFE) >>> 1);
    }

    private static int distance(int first, int second) {
        int sum = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            sum += Math.abs((first >> shift & 0xFF) - (second >> shift & 0xFF));
        }
        return sum;
    }

    /** In each channel, {@code base + (plus - minus) / divisor}, clamped. */
    private static int addDifference(int base, int plus, int minus, int divisor) {
        int pixel = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int value = (base >> shift & 0xFF) + ((plus >> shift & 0xFF) - (minus >> shift & 0xFF)) / divisor;
            pixel |= Math.max(0, Math.min(0xFF, value)) << shift;
        }
        return pixel;
    }
}
