package org.intarsia;

import static org.intarsia.Arguments.require;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.Values;
import org.intarsia.picture.Area;

/**
 * An immutable array in memory, of any shape and number type: a volume, a clip, or a picture with many bands. Samples
 * are in row-major order, and are copied on the way in and out.
 *
 * <pre>{@code
 * SampleArray volume = SampleArray.ofLongs(ArrayLayout.of(SampleType.INT64, 64, 256, 256), labels);
 * byte[] file = Intarsia.encodeArray(volume, EncodeOptions.lossless());
 * long[] back = Intarsia.decodeArray(file, DecodeOptions.DEFAULT).toLongs();
 * }</pre>
 */
public final class SampleArray implements ArraySource {
    private final ArrayLayout layout;
    private final byte[] data;
    private final FrameInfo shared;

    /** Empty while every frame has what the array has. */
    private final List<FrameInfo> frameInfos;

    private SampleArray(ArrayLayout layout, byte[] data, FrameInfo shared, List<FrameInfo> frameInfos) {
        this.layout = layout;
        this.data = data;
        this.shared = shared;
        this.frameInfos = frameInfos;
    }

    /** Makes an array from its samples' bytes, the lowest of each first. */
    public static SampleArray ofBytes(ArrayLayout layout, byte[] samples) {
        int needed = byteCount(layout);
        require(samples.length == needed, "the array needs " + needed + " bytes, not " + samples.length);
        return checked(layout, samples.clone());
    }

    /** Makes an array of any integer type from its values. A {@link SampleType#UINT64} takes them as unsigned. */
    public static SampleArray ofLongs(ArrayLayout layout, long[] values) {
        require(!layout.type().isFloat(), "an array of floats is made from floats, doubles or bytes");
        return filled(layout, values.length, index -> values[index]);
    }

    /** Makes an array of any integer type from its values. */
    public static SampleArray ofInts(ArrayLayout layout, int[] values) {
        return ofLongs(layout, Arrays.stream(values).asLongStream().toArray());
    }

    /** Makes an array of {@link SampleType#FLOAT32}, kept bit for bit. */
    public static SampleArray ofFloats(ArrayLayout layout, float[] values) {
        require(
                layout.type() == SampleType.FLOAT32,
                "floats are for float32, not " + layout.type().label());
        return filled(layout, values.length, index -> Integer.toUnsignedLong(Float.floatToRawIntBits(values[index])));
    }

    /** Makes an array of {@link SampleType#FLOAT64}, kept bit for bit. */
    public static SampleArray ofDoubles(ArrayLayout layout, double[] values) {
        require(
                layout.type() == SampleType.FLOAT64,
                "doubles are for float64, not " + layout.type().label());
        return filled(layout, values.length, index -> Double.doubleToRawLongBits(values[index]));
    }

    /** Makes an array of one frame from a picture, with its palette and metadata. */
    public static SampleArray of(Picture picture) {
        PictureSource source = new PictureSource(picture);
        return new SampleArray(
                source.layout(),
                source.read(0, 0, 0, picture.width(), picture.height()),
                new FrameInfo("", picture.palette().orElse(null), source.metadata()),
                List.of());
    }

    /** Reads all of a source, which must have less than 2 GiB of samples. */
    public static SampleArray copyOf(ArraySource source) throws IOException {
        ArrayLayout layout = source.layout();
        int length = byteCount(layout);
        byte[] data = layout.frames() == 1 ? source.read(0) : new byte[length];
        List<FrameInfo> infos = new ArrayList<>();
        for (int frame = 0; frame < layout.frames(); frame++) {
            if (layout.frames() > 1) {
                int frameBytes = length / layout.frames();
                System.arraycopy(source.read(frame), 0, data, frame * frameBytes, frameBytes);
            }
            infos.add(source.frameInfo(frame));
        }
        FrameInfo shared = new FrameInfo("", source.palette().orElse(null), source.metadata());
        return new SampleArray(layout, data, shared, infos.stream().allMatch(shared::equals) ? List.of() : infos);
    }

    @Override
    public ArrayLayout layout() {
        return layout;
    }

    @Override
    public byte[] read(int frame, int x, int y, int width, int height) {
        Area area = new Area(x, y, width, height);
        layout.arrayShape().checkRegion(frame, area);
        return Values.cut(data, frame * frameBytes(), layout.width(), layout.arrayShape(), area);
    }

    @Override
    public byte[] read(int frame) {
        return read(frame, 0, 0, layout.width(), layout.height());
    }

    @Override
    public Picture readPicture(int frame) {
        PictureSource.checkFits(layout);
        return PictureSource.toPicture(data, frame * frameBytes(), layout, frameInfo(frame));
    }

    @Override
    public Optional<int[]> palette() {
        return shared.palette();
    }

    @Override
    public Metadata metadata() {
        return shared.metadata();
    }

    @Override
    public FrameInfo frameInfo(int frame) {
        layout.arrayShape().checkRegion(frame, layout.arrayShape().area());
        return frameInfos.isEmpty() ? shared : frameInfos.get(frame);
    }

    /** Returns one sample, as {@link SampleType#getLong} does. */
    public long getLong(int frame, int x, int y, int channel) {
        return layout.type().getLong(data, indexOf(frame, x, y, channel));
    }

    /** Returns the number that one sample stands for. */
    public double getDouble(int frame, int x, int y, int channel) {
        return layout.type().getDouble(data, indexOf(frame, x, y, channel));
    }

    /** Returns the bytes of all samples, the lowest of each first. */
    public byte[] toBytes() {
        return data.clone();
    }

    /** Returns all samples, as {@link SampleType#getLong} does. */
    public long[] toLongs() {
        SampleType type = layout.type();
        long[] values = new long[data.length / type.bytes()];
        Arrays.setAll(values, index -> type.getLong(data, index));
        return values;
    }

    /** Returns the numbers that the samples stand for. */
    public double[] toDoubles() {
        SampleType type = layout.type();
        double[] values = new double[data.length / type.bytes()];
        Arrays.setAll(values, index -> type.getDouble(data, index));
        return values;
    }

    /** Returns this array, and each of its frames, as indices into colours given as 0xAARRGGBB. */
    public SampleArray withPalette(int[] colours) {
        List<FrameInfo> infos =
                frameInfos.stream().map(info -> info.withPalette(colours)).toList();
        return new SampleArray(layout, data, shared.withPalette(colours), infos);
    }

    /** Returns this array with other metadata, which also goes to the frames that have none of their own. */
    public SampleArray withMetadata(Metadata metadata) {
        List<FrameInfo> infos = frameInfos.stream()
                .map(info -> info.metadata().equals(shared.metadata()) ? info.withMetadata(metadata) : info)
                .toList();
        return new SampleArray(layout, data, shared.withMetadata(metadata), infos);
    }

    /** Returns this array with a name, a palette and metadata for each frame. */
    public SampleArray withFrameInfos(List<FrameInfo> infos) {
        require(infos.size() == layout.frames(), "there are " + layout.frames() + " frames, not " + infos.size());
        return new SampleArray(layout, data, shared, List.copyOf(infos));
    }

    @Override
    public void close() {}

    @Override
    public boolean equals(Object other) {
        return other instanceof SampleArray that
                && layout.equals(that.layout)
                && Arrays.equals(data, that.data)
                && shared.equals(that.shared)
                && IntStream.range(0, layout.frames())
                        .allMatch(frame -> frameInfo(frame).equals(that.frameInfo(frame)));
    }

    @Override
    public int hashCode() {
        return layout.hashCode() + Arrays.hashCode(data);
    }

    @Override
    public String toString() {
        return layout.toString();
    }

    private int frameBytes() {
        return data.length / layout.frames();
    }

    private int indexOf(int frame, int x, int y, int channel) {
        int row = Objects.checkIndex(frame, layout.frames()) * layout.height() + Objects.checkIndex(y, layout.height());
        int pixel = row * layout.width() + Objects.checkIndex(x, layout.width());
        return pixel * layout.channels() + Objects.checkIndex(channel, layout.channels());
    }

    private static int byteCount(ArrayLayout layout) {
        ArrayShape shape = layout.arrayShape();
        return shape.bytesOf((long) (shape.bytesOf(shape.framePixels()) / shape.pixelBytes()) * shape.frames());
    }

    private static SampleArray filled(ArrayLayout layout, int given, IntToLongFunction value) {
        SampleType type = layout.type();
        byte[] data = new byte[byteCount(layout)];
        int needed = data.length / type.bytes();
        require(given == needed, "the array needs " + needed + " samples, not " + given);
        for (int index = 0; index < given; index++) {
            long sample = value.applyAsLong(index);
            type.setLong(data, index, sample);
            if (type.getLong(data, index) != sample) {
                throw new IllegalArgumentException("the sample " + sample + " does not fit in " + type.label());
            }
        }
        return checked(layout, data);
    }

    private static SampleArray checked(ArrayLayout layout, byte[] data) {
        Values.checkRange(data, layout.arrayShape());
        return new SampleArray(layout, data, FrameInfo.NONE, List.of());
    }
}
