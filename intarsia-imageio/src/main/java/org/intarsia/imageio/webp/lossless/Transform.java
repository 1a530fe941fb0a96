package org.intarsia.imageio.webp.lossless;

import java.util.Arrays;
import org.intarsia.IntarsiaException;

/** A reversible step that the encoder took before entropy coding. */
interface Transform {
    /** Undoes the step in place. The array has room for the finished picture. */
    void undo(int[] pixels, int height);

    /** Adds two ARGB pixels channel by channel, modulo 256. */
    static int add(int first, int second) {
        return (((first & 0xFF00FF00) + (second & 0xFF00FF00)) & 0xFF00FF00)
                | (((first & 0x00FF00FF) + (second & 0x00FF00FF)) & 0x00FF00FF);
    }

    /** Green was taken from red and from blue. */
    record SubtractGreen(int width) implements Transform {
        @Override
        public void undo(int[] pixels, int height) {
            for (int i = 0; i < width * height; i++) {
                pixels[i] = add(pixels[i], (pixels[i] >> 8 & 0xFF) * 0x10001);
            }
        }
    }

    /** Multiples of green were taken from red and blue, and one of red from blue. The factors are signed 32nds. */
    record Colour(int width, BlockMap factors) implements Transform {
        @Override
        public void undo(int[] pixels, int height) {
            for (int y = 0, at = 0; y < height; y++) {
                for (int x = 0; x < width; x++, at++) {
                    int factor = factors.at(x, y);
                    int pixel = pixels[at];
                    int red = (pixel >> 16) + product(factor, pixel >> 8);
                    int blue = pixel + product(factor >> 8, pixel >> 8) + product(factor >> 16, red);
                    pixels[at] = (pixel & 0xFF00FF00) | (red & 0xFF) << 16 | (blue & 0xFF);
                }
            }
        }

        private static int product(int factor, int channel) {
            return ((byte) factor * (byte) channel) >> 5;
        }
    }

    /** Colours became indices in the green channel, and 2^packing indices share a pixel if the palette is short. */
    record ColourIndexing(int width, int[] palette, int packing) implements Transform {
        private static final int MAX_COLOURS = 256;

        static ColourIndexing read(BitReader in, int width) throws IntarsiaException {
            int count = 1 + in.read(Byte.SIZE);
            int[] colours = CodedPixels.readSide(in, count, 1);
            for (int i = 1; i < count; i++) {
                colours[i] = add(colours[i], colours[i - 1]);
            }
            int packing = count <= 2 ? 3 : count <= 4 ? 2 : count <= 16 ? 1 : 0;
            // An index past the palette is transparent black.
            return new ColourIndexing(width, Arrays.copyOf(colours, MAX_COLOURS), packing);
        }

        int packedWidth() {
            return BlockMap.blocks(width, packing);
        }

        /** Runs backwards, so that no packed pixel is overwritten before it is used. */
        @Override
        public void undo(int[] pixels, int height) {
            int indexBits = Byte.SIZE >> packing;
            for (int y = height - 1; y >= 0; y--) {
                for (int x = width - 1, from = y * packedWidth(); x >= 0; x--) {
                    int shift = Byte.SIZE + (x * indexBits & (Byte.SIZE - 1));
                    pixels[y * width + x] = palette[pixels[from + (x >> packing)] >> shift & ((1 << indexBits) - 1)];
                }
            }
        }
    }
}
