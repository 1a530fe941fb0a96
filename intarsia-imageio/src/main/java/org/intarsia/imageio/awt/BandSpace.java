package org.intarsia.imageio.awt;

import java.awt.color.ColorSpace;
import java.util.Arrays;

/** Bands that are not all colours, as those of a satellite scene. The first three are shown as RGB, or one as grey. */
final class BandSpace extends ColorSpace {
    private static final long serialVersionUID = 1L;
    private static final int RGB = 3;

    BandSpace(int bands) {
        super(Math.min(TYPE_FCLR, TYPE_2CLR + bands - 2), bands);
    }

    @Override
    public float[] toRGB(float[] bands) {
        return getNumComponents() < RGB ? new float[] {bands[0], bands[0], bands[0]} : Arrays.copyOf(bands, RGB);
    }

    @Override
    public float[] fromRGB(float[] rgb) {
        return Arrays.copyOf(rgb, getNumComponents());
    }

    @Override
    public float[] toCIEXYZ(float[] bands) {
        return getInstance(CS_sRGB).toCIEXYZ(toRGB(bands));
    }

    @Override
    public float[] fromCIEXYZ(float[] xyz) {
        return fromRGB(getInstance(CS_sRGB).fromCIEXYZ(xyz));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof BandSpace that && getNumComponents() == that.getNumComponents();
    }

    @Override
    public int hashCode() {
        return getNumComponents();
    }
}
