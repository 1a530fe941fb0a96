package org.intarsia;

import static org.intarsia.Arguments.require;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.intarsia.container.Content;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Palettes;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/**
 * An immutable picture: grey, grey and alpha, RGB or RGBA, or indices into a palette. Alpha is not premultiplied.
 * Samples are unsigned integers of 1 to 16 or 32 bits, or floats. Every array of samples is interleaved and row-major,
 * and is copied on the way in and out.
 */
public final class Picture {
    private final Samples samples;
    private final int @Nullable [] palette;
    private final Metadata metadata;

    Picture(Samples samples, int @Nullable [] palette, Metadata metadata) {
        this.samples = samples;
        this.palette = palette;
        this.metadata = metadata;
    }

    /** Makes a picture of 1 to 8 bits, one unsigned byte for each sample. */
    public static Picture ofBytes(int width, int height, int channels, int bits, byte[] values) {
        require(bits <= 8, "a byte holds at most 8 bits, not " + bits);
        Samples samples = allocate(new Layout(width, height, channels, bits), values.length);
        System.arraycopy(values, 0, samples.bytes(), 0, values.length);
        return inRange(samples);
    }

    /** Makes a picture of 9 to 16 bits, one unsigned short for each sample. */
    public static Picture ofShorts(int width, int height, int channels, int bits, short[] values) {
        require(bits > 8 && bits <= 16, "shorts are for 9 to 16 bits, not " + bits);
        Samples samples = allocate(new Layout(width, height, channels, bits), values.length);
        System.arraycopy(values, 0, samples.shorts(), 0, values.length);
        return inRange(samples);
    }

    /** Makes a picture of 1 to 16 or 32 bits, one int for each sample. */
    public static Picture ofInts(int width, int height, int channels, int bits, int[] values) {
        Samples samples = allocate(new Layout(width, height, channels, bits), values.length);
        for (int i = 0; i < values.length; i++) {
            checkRange(values[i], bits);
            samples.set(i, values[i]);
        }
        return new Picture(samples, null, Metadata.NONE);
    }

    /** Makes a picture of floats, which are kept bit for bit. */
    public static Picture ofFloats(int width, int height, int channels, float[] values) {
        Samples samples = allocate(new Layout(width, height, channels, 32, true), values.length);
        Arrays.setAll(samples.ints(), i -> Float.floatToRawIntBits(values[i]));
        return new Picture(samples, null, Metadata.NONE);
    }

    /** Returns the width in pixels. */
    public int width() {
        return samples.layout().width();
    }

    /** Returns the height in pixels. */
    public int height() {
        return samples.layout().height();
    }

    /** Returns 1 for grey or indices, 2 for grey and alpha, 3 for RGB and 4 for RGBA. */
    public int channels() {
        return samples.layout().channels();
    }

    /** Returns the bits in one sample. */
    public int bits() {
        return samples.layout().bits();
    }

    /** Returns whether the samples are floats. */
    public boolean isFloat() {
        return samples.layout().floating();
    }

    /** Returns one sample; for floats, its bit pattern. */
    public int sample(int x, int y, int channel) {
        int pixel = Objects.checkIndex(y, height()) * width() + Objects.checkIndex(x, width());
        return samples.get(pixel * channels() + Objects.checkIndex(channel, channels()));
    }

    /** Returns the samples of a picture of 1 to 8 bits. */
    public byte[] toBytes() {
        checkStorage(samples.bytes().length > 0, "bytes");
        return samples.bytes().clone();
    }

    /** Returns the samples of a picture of 9 to 16 bits. */
    public short[] toShorts() {
        checkStorage(samples.shorts().length > 0, "shorts");
        return samples.shorts().clone();
    }

    /** Returns the samples of any picture; for floats, their bit patterns. */
    public int[] toInts() {
        int[] values = new int[samples.count()];
        Arrays.setAll(values, samples::get);
        return values;
    }

    /** Returns the samples of a picture of floats. */
    public float[] toFloats() {
        checkStorage(isFloat(), "floats");
        float[] values = new float[samples.count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Float.intBitsToFloat(samples.get(i));
        }
        return values;
    }

    /** Returns the colours, as 0xAARRGGBB, that the samples index. */
    public Optional<int[]> palette() {
        return Optional.ofNullable(palette).map(int[]::clone);
    }

    /** Returns this picture, which must have one channel, as indices into colours given as 0xAARRGGBB. */
    public Picture withPalette(int[] colours) {
        int[] copy = colours.clone();
        Palettes.check(samples, copy);
        return new Picture(samples, copy, metadata);
    }

    /** Returns this picture with its indices looked up: 8-bit RGB, or RGBA if a colour is not opaque. */
    public Picture expandPalette() {
        return palette == null ? this : new Picture(Palettes.expand(samples, palette), null, metadata);
    }

    /** Returns the blocks that travel with the picture. */
    public Metadata metadata() {
        return metadata;
    }

    /** Returns this picture with other metadata. */
    public Picture withMetadata(Metadata newMetadata) {
        return new Picture(samples, palette, Objects.requireNonNull(newMetadata));
    }

    static Picture of(Content content) {
        return new Picture(content.samples(), content.palette(), Metadata.of(content.metadata()));
    }

    Content content() {
        return new Content(samples, palette, metadata.byId());
    }

    Samples samples() {
        return samples;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Picture that
                && samples.equals(that.samples)
                && Arrays.equals(palette, that.palette)
                && metadata.equals(that.metadata);
    }

    @Override
    public int hashCode() {
        return samples.hashCode();
    }

    @Override
    public String toString() {
        return width() + "x" + height() + ", " + channels() + " x " + (isFloat() ? "float" : bits() + " bits")
                + (palette == null ? "" : ", " + palette.length + " colours");
    }

    private static Samples allocate(Layout layout, int given) {
        int needed = layout.pixels() * layout.channels();
        require(given == needed, "the picture needs " + needed + " samples, not " + given);
        return new Samples(layout);
    }

    private static Picture inRange(Samples samples) {
        int bits = samples.layout().bits();
        for (int i = 0; bits % 8 != 0 && i < samples.count(); i++) {
            checkRange(samples.get(i), bits);
        }
        return new Picture(samples, null, Metadata.NONE);
    }

    private static void checkRange(int value, int bits) {
        if (bits < 32 && value >>> bits != 0) {
            throw new IllegalArgumentException("the sample " + value + " does not fit in " + bits + " bits");
        }
    }

    private void checkStorage(boolean holds, String wanted) {
        if (!holds) {
            throw new IllegalStateException("the samples of this picture (" + this + ") are not " + wanted);
        }
    }
}
