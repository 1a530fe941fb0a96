package org.intarsia.cli.measure;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.ChannelRole;
import org.intarsia.FrameInfo;
import org.intarsia.SampleType;
import org.intarsia.cli.text.Words;

/** Compares two arrays a band at a time, so that neither need fit in memory. Palettes are looked up. */
public final class Comparison {
    private static final int BAND_BYTES = 1 << 23;
    private static final int RGB = 3;
    private static final int RGBA = 4;

    private final ArraySource first;
    private final ArraySource second;
    private final ArrayLayout layout;
    private final SampleType type;
    private final boolean marked;
    private final double marker;
    private final boolean[] colour;
    private double squares;
    private double maxError;
    private long changedPixels;
    private boolean markersAgree = true;
    private boolean indicesAgree = true;
    private boolean namesAndMetadataAgree = true;

    /** Compares now. The samples equal to {@code noData}, a true value, are watched too. */
    public Comparison(ArraySource first, ArraySource second, OptionalDouble noData) throws IOException {
        this.first = first;
        this.second = second;
        layout = shown(first, second);
        ArrayLayout other = shown(second, first);
        if (!sameSamples(layout, other)) {
            throw new IllegalArgumentException("one " + (layout.frames() * other.frames() == 1 ? "picture" : "array")
                    + " is " + Words.shape(layout, 0) + " and the other " + Words.shape(other, 0));
        }
        type = layout.type();
        marked = noData.isPresent();
        marker = type == SampleType.FLOAT32 ? (float) noData.orElse(0) : noData.orElse(0);
        colour = new boolean[layout.channels()];
        for (int c = 0; c < colour.length; c++) {
            colour[c] = layout.roles().get(c) != ChannelRole.ALPHA;
        }
        for (int frame = 0; frame < layout.frames(); frame++) {
            compare(frame);
        }
    }

    public Difference difference() {
        long colours = layout.roles().stream()
                .filter(role -> role != ChannelRole.ALPHA)
                .count();
        double peak = type.isFloat() ? 1 : Math.scalb(1.0, layout.bits()) - 1;
        return new Difference(
                squares / (double) pixels() / (double) Math.max(1, colours), peak, maxError, changedPixels);
    }

    /** In all frames. */
    public long pixels() {
        return (long) layout.frames() * layout.width() * layout.height();
    }

    /** Whether both have the no-data value at the same samples. */
    public boolean markersAgree() {
        return markersAgree;
    }

    /** Whether they are alike in shape, type, palettes and every stored number. */
    public boolean isExact() {
        return changedPixels == 0 && indicesAgree && first.layout().equals(second.layout());
    }

    public boolean namesAndMetadataAgree() {
        return namesAndMetadataAgree && first.metadata().equals(second.metadata());
    }

    private void compare(int frame) throws IOException {
        FrameInfo a = first.frameInfo(frame);
        FrameInfo b = second.frameInfo(frame);
        namesAndMetadataAgree &= a.name().equals(b.name()) && a.metadata().equals(b.metadata());
        boolean samePalette =
                Arrays.equals(a.palette().orElse(null), b.palette().orElse(null));
        int bandRows = (int) Math.max(1, BAND_BYTES / ((long) layout.width() * layout.pixelBytes()));
        for (int top = 0; top < layout.height(); top += Math.min(bandRows, layout.height() - top)) {
            int rows = Math.min(bandRows, layout.height() - top);
            byte[] left = first.read(frame, 0, top, layout.width(), rows);
            byte[] right = second.read(frame, 0, top, layout.width(), rows);
            if (!samePalette || !Arrays.equals(left, right)) {
                indicesAgree = false;
                compare(lookedUp(left, first, a), lookedUp(right, second, b));
            }
        }
    }

    private void compare(byte[] left, byte[] right) {
        for (int pixel = 0; pixel < left.length / type.bytes(); pixel += colour.length) {
            boolean changed = false;
            for (int c = 0; c < colour.length; c++) {
                long a = type.getLong(left, pixel + c);
                long b = type.getLong(right, pixel + c);
                if (a != b) {
                    double x = type.getDouble(left, pixel + c);
                    double y = type.getDouble(right, pixel + c);
                    double error = type.isFloat() ? Difference.distance(x, y) : distance(a, b);
                    squares += colour[c] ? error * error : 0;
                    maxError = Math.max(maxError, error);
                    markersAgree &=
                            !marked || (Difference.distance(x, marker) == 0) == (Difference.distance(y, marker) == 0);
                    changed = true;
                }
            }
            changedPixels += changed ? 1 : 0;
        }
    }

    /** Subtracts before rounding, since a double cannot tell neighbouring 64-bit labels apart. */
    private double distance(long a, long b) {
        boolean less = type == SampleType.UINT64 ? Long.compareUnsigned(a, b) < 0 : a < b;
        long gap = less ? b - a : a - b;
        return gap >= 0 ? (double) gap : (double) gap + 0x1p64;
    }

    private byte[] lookedUp(byte[] samples, ArraySource source, FrameInfo info) {
        SampleType stored = source.layout().type();
        int[] palette = info.palette().orElse(null);
        if (palette == null) {
            return samples;
        }
        byte[] colours = new byte[samples.length / stored.bytes() * colour.length];
        for (int at = 0, pixel = 0; at < colours.length; pixel++) {
            int index = (int) stored.getLong(samples, pixel);
            int rgba = Integer.rotateLeft(index < palette.length ? palette[index] : 0, Byte.SIZE);
            for (int c = 0; c < colour.length; c++) {
                colours[at++] = (byte) (rgba >>> (Byte.SIZE * (RGB - c)));
            }
        }
        return colours;
    }

    /** The layout once a palette is looked up. Other frames may have other palettes, so alpha is counted if it can be. */
    private static ArrayLayout shown(ArraySource source, ArraySource other) throws IOException {
        ArrayLayout layout = source.layout();
        int[] palette = source.frameInfo(0).palette().orElse(null);
        if (palette == null) {
            return layout;
        }
        boolean alpha = other.frameInfo(0).palette().isPresent()
                || other.layout().channels() == RGBA
                || Arrays.stream(palette).anyMatch(entry -> entry >>> 24 != 0xFF);
        return ArrayLayout.ofFrame(SampleType.UINT8, layout.width(), layout.height(), alpha ? RGBA : RGB)
                .withFrameAxes(layout.frameAxes());
    }

    /** The frames may be counted by other axes, and a bool is a picture's one bit. */
    private static boolean sameSamples(ArrayLayout a, ArrayLayout b) {
        return a.frames() == b.frames()
                && a.width() == b.width()
                && a.height() == b.height()
                && a.channels() == b.channels()
                && a.bits() == b.bits()
                && a.type().isFloat() == b.type().isFloat()
                && a.type().isSignedInteger() == b.type().isSignedInteger();
    }
}
