package org.intarsia;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.Role;

/**
 * The shape and type of an array, which is seen as frames of pictures. Axes are listed slowest first, as NumPy does:
 * any that count frames, then rows, then columns, then channels if there is an axis for them. Immutable.
 *
 * <pre>{@code
 * ArrayLayout volume = ArrayLayout.of(SampleType.UINT16, 120, 512, 512);
 * ArrayLayout scene = ArrayLayout.ofFrame(SampleType.INT16, 4000, 3000, 7);
 * }</pre>
 */
public final class ArrayLayout {
    private static final int MOST_GUESSED_CHANNELS = 4;

    private final ArrayShape shape;

    ArrayLayout(ArrayShape shape) {
        this.shape = shape;
    }

    /**
     * Makes a layout from a shape. Of three axes or more, a last one no longer than 4 is channels. Two or four channels
     * of {@link SampleType#UINT8} or {@link SampleType#UINT16} end in alpha; of other types they are plain bands.
     */
    public static ArrayLayout of(SampleType type, int... shape) {
        int last = shape.length >= 3 ? shape[shape.length - 1] : 0;
        boolean channelAxis = last > 0 && last <= MOST_GUESSED_CHANNELS;
        int channels = channelAxis ? last : 1;
        boolean bands = channels % 2 == 0 && type != SampleType.UINT8 && type != SampleType.UINT16;
        List<Role> roles = bands ? Collections.nCopies(channels, Role.BAND) : ArrayShape.usualRoles(channels);
        return new ArrayLayout(new ArrayShape(type.number(), type.bits(), boxed(shape), channelAxis, roles));
    }

    /**
     * Makes the layout of one frame; {@link #withFrameAxes} makes a stack of it. Up to four channels have the roles of
     * a {@link Picture}'s, and more are plain bands. A single channel has no axis.
     */
    public static ArrayLayout ofFrame(SampleType type, int width, int height, int channels) {
        List<Integer> axes = channels == 1 ? List.of(height, width) : List.of(height, width, channels);
        return new ArrayLayout(
                new ArrayShape(type.number(), type.bits(), axes, channels != 1, ArrayShape.usualRoles(channels)));
    }

    /** Returns the length of every axis. */
    public int[] shape() {
        return unboxed(shape.axes());
    }

    /** Returns the lengths of the axes that count frames; a single picture has none. */
    public int[] frameAxes() {
        return unboxed(shape.frameAxes());
    }

    /** Returns whether the last axis holds the channels. */
    public boolean hasChannelAxis() {
        return shape.channelAxis();
    }

    /** Returns the number of frames, which are numbered from 0 with the last of their axes running fastest. */
    public int frames() {
        return shape.frames();
    }

    /** Returns a frame's width in pixels. */
    public int width() {
        return shape.width();
    }

    /** Returns a frame's height in pixels. */
    public int height() {
        return shape.height();
    }

    /** Returns the number of samples in a pixel. */
    public int channels() {
        return shape.channels();
    }

    /** Returns what each channel means. */
    public List<ChannelRole> roles() {
        return shape.roles().stream().map(ChannelRole::of).toList();
    }

    /** Returns the type of the samples. */
    public SampleType type() {
        return SampleType.of(shape.type());
    }

    /** Returns how many of the type's bits are in use, such as 4 for a picture of sixteen greys. */
    public int bits() {
        return shape.bits();
    }

    /** Returns the bytes that one pixel takes. */
    public int pixelBytes() {
        return shape.pixelBytes();
    }

    /** Returns whether a {@link Picture} holds the type and the channels of these frames. */
    public boolean framesArePictures() {
        return shape.hasPictureSamples();
    }

    /** Returns frames like these, counted by other axes; with none, a single frame. */
    public ArrayLayout withFrameAxes(int... lengths) {
        return new ArrayLayout(shape.with(boxed(lengths), width(), height()));
    }

    /** Returns this layout with frames of another size. */
    public ArrayLayout withSize(int width, int height) {
        return new ArrayLayout(shape.with(shape.frameAxes(), width, height));
    }

    /** Returns this layout with a role for each channel. */
    public ArrayLayout withRoles(List<ChannelRole> roles) {
        List<Role> given = roles.stream().map(ChannelRole::role).toList();
        return new ArrayLayout(new ArrayShape(shape.type(), shape.bits(), shape.axes(), shape.channelAxis(), given));
    }

    /** Returns this layout with fewer bits in use: 1 to 8 for integers of one byte, 9 to 16 for those of two. */
    public ArrayLayout withBits(int bits) {
        return new ArrayLayout(new ArrayShape(shape.type(), bits, shape.axes(), shape.channelAxis(), shape.roles()));
    }

    /** Returns this layout with samples of another type, all of whose bits are in use. */
    public ArrayLayout withType(SampleType type) {
        return new ArrayLayout(
                new ArrayShape(type.number(), type.bits(), shape.axes(), shape.channelAxis(), shape.roles()));
    }

    ArrayShape arrayShape() {
        return shape;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ArrayLayout that && shape.equals(that.shape);
    }

    @Override
    public int hashCode() {
        return shape.hashCode();
    }

    @Override
    public String toString() {
        return shape.toString();
    }

    private static List<Integer> boxed(int[] lengths) {
        List<Integer> list = new ArrayList<>();
        Arrays.stream(lengths).forEach(list::add);
        return list;
    }

    private static int[] unboxed(List<Integer> lengths) {
        return lengths.stream().mapToInt(Integer::intValue).toArray();
    }
}
