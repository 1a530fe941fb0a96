package org.intarsia.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;

/**
 * An array seen as frames of pictures. The last axis may hold channels; the two before are rows and columns, and all
 * earlier ones count frames. An array with fewer axes is one row, or one pixel.
 *
 * @param bits how many of the type's bits are in use
 */
public record ArrayShape(NumberType type, int bits, List<Integer> axes, boolean channelAxis, List<Role> roles) {
    public static final int MAX_AXES = 64;
    public static final int MAX_CHANNELS = 1 << 13;

    private static final int MOST_PICTURE_CHANNELS = 4;

    public ArrayShape {
        axes = List.copyOf(axes);
        roles = List.copyOf(roles);
        require(axes.size() <= MAX_AXES, "an array has at most " + MAX_AXES + " axes");
        require(!channelAxis || axes.size() >= 3, "channels need rows and columns before them");
        long frames = 1;
        for (int axis = 0; axis < axes.size(); axis++) {
            require(axes.get(axis) > 0, "the array is empty: one of its axes has a length of " + axes.get(axis));
            frames *= axis < axes.size() - (channelAxis ? 3 : 2) ? axes.get(axis) : 1;
            require(frames <= Integer.MAX_VALUE, "an array has fewer than 2^31 frames");
        }
        int channels = channelAxis ? axes.get(axes.size() - 1) : 1;
        require(roles.size() == channels, "there are " + channels + " channels but " + roles.size() + " roles");
        boolean narrowable = !type.isFloat() && type.bytes() <= 2 && bits > (type.bytes() - 1) * Byte.SIZE;
        if (bits != type.bits() && !(narrowable && bits < type.bits())) {
            throw new IllegalArgumentException("samples of type " + name(type) + " cannot have " + bits + " bits");
        }
    }

    /** The shape of a picture, whose samples may stand for signed numbers. */
    public static ArrayShape of(Layout layout, boolean signed) {
        boolean channelAxis = layout.channels() > 1;
        List<Integer> axes = List.of(layout.height(), layout.width(), layout.channels());
        return new ArrayShape(
                NumberType.holding(layout.bits(), layout.floating(), signed),
                layout.bits(),
                channelAxis ? axes : axes.subList(0, 2),
                channelAxis,
                usualRoles(layout.channels()));
    }

    /** Those of a picture for up to four channels, and plain bands for more. */
    public static List<Role> usualRoles(int channels) {
        require(channels > 0 && channels <= MAX_CHANNELS, "an array has 1 to " + MAX_CHANNELS + " channels");
        if (channels > MOST_PICTURE_CHANNELS) {
            return Collections.nCopies(channels, Role.BAND);
        }
        List<Role> roles = new ArrayList<>(Collections.nCopies(channels, Role.COLOUR));
        if (channels % 2 == 0) {
            roles.set(channels - 1, Role.ALPHA);
        }
        return roles;
    }

    public int channels() {
        return roles.size();
    }

    public int width() {
        return sideBefore(1);
    }

    public int height() {
        return sideBefore(2);
    }

    public Area area() {
        return new Area(0, 0, width(), height());
    }

    public List<Integer> frameAxes() {
        return axes.subList(0, Math.max(0, axes.size() - (channelAxis ? 3 : 2)));
    }

    public int frames() {
        int frames = 1;
        for (int length : frameAxes()) {
            frames *= length;
        }
        return frames;
    }

    public long framePixels() {
        return (long) width() * height();
    }

    public int pixelBytes() {
        return channels() * type.bytes();
    }

    /** What is added to a value to make it an unsigned number of the same order. */
    public long bias() {
        return type.isSignedInteger() ? 1L << (bits - 1) : 0;
    }

    public boolean hasUsualRoles() {
        return roles.equals(usualRoles(channels()));
    }

    /** The roles as a picture's metadata holds them. */
    public byte[] roleBytes() {
        byte[] stored = new byte[channels()];
        for (int c = 0; c < stored.length; c++) {
            stored[c] = (byte) Role.STORED.indexOf(roles.get(c));
        }
        return stored;
    }

    /** This shape with the roles in a picture's metadata, unless they are not one for each channel. */
    public ArrayShape withRoleBytes(byte[] stored) {
        List<Role> given = new ArrayList<>();
        for (byte role : stored) {
            if (role >= 0 && role < Role.STORED.size()) {
                given.add(Role.STORED.get(role));
            }
        }
        return given.size() == channels() ? new ArrayShape(type, bits, axes, channelAxis, given) : this;
    }

    /** Whether the type and the channels are those of a picture. */
    public boolean hasPictureSamples() {
        return type.bytes() <= Integer.BYTES && type != NumberType.FLOAT16 && channels() <= MOST_PICTURE_CHANNELS;
    }

    /** Whether a picture tells all of this shape. */
    public boolean isPlainPicture() {
        return hasPictureSamples()
                && type != NumberType.BOOL
                && hasUsualRoles()
                && axes.size() == (channels() > 1 ? 3 : 2)
                && framePixels() <= Layout.MAX_SAMPLES / channels();
    }

    /** The layout of one frame as a picture. */
    public Layout pictureLayout() {
        return new Layout(width(), height(), channels(), bits, type.isFloat());
    }

    /** Frames of this size, counted by other axes. */
    public ArrayShape with(List<Integer> frameAxes, int width, int height) {
        if (frameAxes.equals(frameAxes()) && width == width() && height == height()) {
            return this;
        }
        List<Integer> changed = new ArrayList<>(frameAxes);
        changed.add(height);
        changed.add(width);
        if (channelAxis) {
            changed.add(channels());
        }
        return new ArrayShape(type, bits, changed, channelAxis, roles);
    }

    /** The shape of one frame, or of a rectangle of it. */
    public ArrayShape frame(int width, int height) {
        return with(List.of(), width, height);
    }

    /** The length of a byte array that holds so many pixels. */
    public int bytesOf(long pixels) {
        require(pixels <= Layout.MAX_SAMPLES / pixelBytes(), "so many pixels are more than one Java array holds");
        return (int) pixels * pixelBytes();
    }

    /** Throws unless the rectangle lies inside a frame that exists. */
    public void checkRegion(int frame, Area area) {
        if (frame < 0 || frame >= frames()) {
            throw new IllegalArgumentException("there is no frame " + frame + "; the last is " + (frames() - 1));
        }
        if (area.x() < 0
                || area.y() < 0
                || area.isEmpty()
                || area.width() > width() - area.x()
                || area.height() > height() - area.y()) {
            throw new IllegalArgumentException(
                    "the region is empty or reaches outside the frame, which is " + width() + "x" + height());
        }
    }

    @Override
    public String toString() {
        String lengths = axes.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return "(" + lengths + ") " + name(type) + (bits == type.bits() ? "" : " of " + bits + " bits");
    }

    private int sideBefore(int steps) {
        int axis = axes.size() - steps - (channelAxis ? 1 : 0);
        return axis < 0 ? 1 : axes.get(axis);
    }

    private static String name(NumberType type) {
        return type.name().toLowerCase(Locale.ROOT);
    }

    private static void require(boolean holds, String reason) {
        if (!holds) {
            throw new IllegalArgumentException(reason);
        }
    }
}
