package org.intarsia.imageio.tiff;

import java.util.stream.IntStream;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;
import org.intarsia.imageio.common.SampleBuffer;

/** A TIFF palette: all reds, then all greens, then all blues, in 16 bits. */
final class ColourMap {
    private static final int RGB = 3;
    private static final int BYTE_MAX = 0xFF;
    private static final int BYTE_TO_SHORT = 0x101;

    private ColourMap() {}

    static int[] of(int[] palette, int entries) {
        int[] map = new int[RGB * entries];
        for (int c = 0; c < RGB; c++) {
            for (int i = 0; i < palette.length; i++) {
                map[c * entries + i] = ((palette[i] >> (Byte.SIZE * (RGB - 1 - c))) & BYTE_MAX) * BYTE_TO_SHORT;
            }
        }
        return map;
    }

    /** The indices with their palette; or 16-bit RGB, if 8 bits would lose something of the colours. */
    static Picture apply(Directory page, SampleBuffer indices) throws IntarsiaException {
        Field field = page.get(Tag.COLOUR_MAP).orElse(null);
        if (indices.channels() != 1) {
            throw new IntarsiaException("a TIFF with a palette and further channels is not read");
        }
        if (field == null || indices.bits() > Short.SIZE || field.count() != RGB << indices.bits()) {
            throw new IntarsiaException("the TIFF's palette is missing or damaged");
        }
        int[] map = IntStream.range(0, field.count())
                .map(i -> (char) field.number(i))
                .toArray();
        // Writers store a byte as it is, shifted up, or repeated.
        if (IntStream.of(map).allMatch(value -> value <= BYTE_MAX)) {
            return indices.toPicture().withPalette(palette(map, 0));
        }
        if (IntStream.of(map).allMatch(value -> (value & BYTE_MAX) == 0 || value % BYTE_TO_SHORT == 0)) {
            return indices.toPicture().withPalette(palette(map, Byte.SIZE));
        }
        SampleBuffer colours = new SampleBuffer(indices.width(), indices.height(), RGB, Short.SIZE);
        for (int i = 0; i < colours.count(); i++) {
            colours.set(i, map[i % RGB * (map.length / RGB) + indices.get(i / RGB)]);
        }
        return colours.toPicture();
    }

    private static int[] palette(int[] map, int shift) {
        int[] palette = new int[map.length / RGB];
        for (int i = 0; i < palette.length; i++) {
            palette[i] = BYTE_MAX;
            for (int c = 0; c < RGB; c++) {
                palette[i] = (palette[i] << Byte.SIZE) | (map[c * palette.length + i] >> shift);
            }
        }
        return palette;
    }
}
