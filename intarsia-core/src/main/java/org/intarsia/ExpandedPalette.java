package org.intarsia;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A source of palette indices, seen as their colours: 8-bit RGB, or RGBA if a colour of any frame is not opaque. */
final class ExpandedPalette implements ArraySource {
    private static final int OPAQUE = 0xFF;
    private static final int ALPHA_SHIFT = 24;

    private final ArraySource indices;
    private final ArrayLayout layout;

    private ExpandedPalette(ArraySource indices, int channels) {
        ArrayLayout given = indices.layout();
        this.indices = indices;
        this.layout = ArrayLayout.ofFrame(SampleType.UINT8, given.width(), given.height(), channels)
                .withFrameAxes(given.frameAxes());
    }

    /** The source itself if its first frame has no palette. */
    static ArraySource of(ArraySource source) throws IOException {
        if (source.frameInfo(0).palette().isEmpty()) {
            return source;
        }
        Arguments.require(
                !source.metadata().has(Metadata.Kind.NO_DATA),
                "palette indices with a declared no-data value take only lossless");
        boolean opaque = true;
        for (int frame = 0; frame < source.layout().frames(); frame++) {
            opaque &= Arrays.stream(paletteOf(source, frame)).allMatch(colour -> colour >>> ALPHA_SHIFT == OPAQUE);
        }
        return new ExpandedPalette(source, opaque ? 3 : 4);
    }

    @Override
    public ArrayLayout layout() {
        return layout;
    }

    @Override
    public Metadata metadata() {
        return ofColours(indices.metadata());
    }

    @Override
    public FrameInfo frameInfo(int frame) throws IOException {
        FrameInfo info = indices.frameInfo(frame);
        return new FrameInfo(info.name().orElse(""), null, ofColours(info.metadata()));
    }

    @Override
    public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
        int[] palette = paletteOf(indices, frame);
        byte[] given = indices.read(frame, x, y, width, height);
        ArrayWriter.checkPalette(given, indices.layout().arrayShape(), palette);
        SampleType type = indices.layout().type();
        int channels = layout.channels();
        byte[] colours = new byte[layout.arrayShape().bytesOf((long) width * height)];
        for (int pixel = 0; pixel < width * height; pixel++) {
            int rgba = Integer.rotateLeft(palette[(int) type.getLong(given, pixel)], Byte.SIZE);
            for (int c = 0; c < channels; c++) {
                colours[pixel * channels + c] = (byte) (rgba >>> (ALPHA_SHIFT - Byte.SIZE * c));
            }
        }
        return colours;
    }

    /** The colours have an axis that the indices lack. */
    private Metadata ofColours(Metadata metadata) {
        List<Axis> axes = new ArrayList<>(metadata.axes());
        if (!axes.isEmpty() && axes.size() < layout.shape().length) {
            axes.add(new Axis('S', 0, ""));
        }
        return metadata.withAxes(axes).without(Metadata.Kind.COLOUR_MAP);
    }

    private static int[] paletteOf(ArraySource source, int frame) throws IOException {
        return source.frameInfo(frame)
                .palette()
                .orElseThrow(() -> new IllegalArgumentException(
                        "frames with a palette and frames without one take only lossless together"));
    }
}
