package org.intarsia;

import static org.intarsia.Arguments.require;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.OptionalDouble;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.FrameRecord;
import org.intarsia.array.NumberType;
import org.intarsia.array.Values;
import org.intarsia.encode.array.ArrayEncoder;
import org.intarsia.encode.array.ArrayPlan;
import org.intarsia.encode.array.BandAssembler;
import org.intarsia.encode.array.BandSink;
import org.intarsia.encode.array.WindowRate;
import org.intarsia.picture.Area;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Writes an array as its frames or regions arrive, in memory that does not grow with it. Samples are bytes, as an {@link
 * ArraySource} gives them; a no-data value is a true value. One thread at a time may use a writer.
 *
 * <pre>{@code
 * ArrayLayout frame = ArrayLayout.ofFrame(SampleType.UINT16, 640, 480, 1);
 * ArrayWriter clip = ArrayWriter.appending(stream, frame, FrameInfo.NONE, EncodeOptions.lossless());
 * while (camera.isOn()) {
 *     clip.writeFrame(camera.next());
 * }
 * clip.finish();
 * }</pre>
 *
 * <p>The file is whole only after {@link #finish()}. The stream is flushed then, and is never closed.
 */
public final class ArrayWriter {
    /** The share of the work that a first pass for a size target shows as. */
    private static final double PROBING_SHARE = 0.2;

    private final OutputStream output;
    private final ArrayLayout layout;
    private final ArrayShape shape;
    private final boolean openEnded;
    private final FrameInfo shared;
    private final EncodeOptions options;
    private @Nullable BandSink sink;
    private @Nullable BandAssembler assembler;
    private FrameInfo next;
    private int frames;
    private long size;
    private boolean usable = true;

    /**
     * What was written.
     *
     * @param size the file's bytes
     * @param psnr for a lossy target, that of all samples but alpha; infinite if they came out exact
     */
    public record Result(long size, OptionalDouble psnr) {}

    private interface Step {
        void run() throws IOException;
    }

    private ArrayWriter(
            OutputStream output, ArrayLayout layout, boolean openEnded, FrameInfo shared, EncodeOptions options) {
        this.output = output;
        this.layout = layout;
        this.shape = layout.arrayShape();
        this.openEnded = openEnded;
        this.shared = shared.withName("");
        this.next = this.shared;
        this.options = options;
        options.validate();
        shared.palette().ifPresent(palette -> checkPalette(new byte[0], shape, palette));
    }

    /** Starts a file of a known shape. Frames have the palette and metadata in {@code shared} unless they get their own. */
    public static ArrayWriter open(OutputStream output, ArrayLayout layout, FrameInfo shared, EncodeOptions options) {
        return new ArrayWriter(output, layout, false, shared, options).started();
    }

    /** Starts a file of a known shape on a channel. */
    public static ArrayWriter open(
            WritableByteChannel output, ArrayLayout layout, FrameInfo shared, EncodeOptions options) {
        return open(Channels.newOutputStream(output), layout, shared, options);
    }

    /** Starts a stack of as many frames of this layout as are written. A size can be asked for only in bits per pixel. */
    public static ArrayWriter appending(
            OutputStream output, ArrayLayout frame, FrameInfo shared, EncodeOptions options) {
        require(frame.frameAxes().length == 0, "appending takes the layout of one frame, not " + frame);
        return new ArrayWriter(output, frame.withFrameAxes(1), true, shared, options).started();
    }

    /**
     * Writes all of a source as one file. Unless the options keep it exact, palettes are looked up first. For a size
     * target, a source of over 32 MiB is read twice.
     */
    public static Result write(ArraySource source, OutputStream output, EncodeOptions options) throws IOException {
        ArrayWriter writer = of(source, output, options);
        if (source instanceof PictureSource whole && writer.codesPicture()) {
            PictureSink sink = new PictureSink(writer.layout, options, writer::emit);
            writer.sink = sink;
            writer.run(() -> sink.add(whole.picture()));
            writer.frames = 1;
            return writer.finish();
        }
        ArraySource coded = options.changesSamples() && !writer.codesPicture() ? ExpandedPalette.of(source) : source;
        if (coded instanceof ExpandedPalette) {
            options.execution().notices().accept(Notice.converted("the palette's indices", "their colours"));
            writer = of(coded, output, options);
        }
        if (!writer.codesPicture() && writer.plan().gainsFromProbe()) {
            writer.probe(coded);
        }
        writer.drain(coded);
        return writer.finish();
    }

    /** Gives the next frame a name, a palette and metadata of its own. */
    public void beginFrame(FrameInfo info) {
        checkReady();
        checkState(assembler == null || !assembler.isInFrame(), "the frame before is not complete");
        next = info;
    }

    /** Writes the next frame. */
    public void writeFrame(byte[] samples) throws IOException {
        checkState(assembler == null || !assembler.isInFrame(), "the frame before is not complete");
        writeRegion(0, 0, shape.width(), shape.height(), samples);
    }

    /**
     * Writes a rectangle of the current frame, which ends once all its pixels are written. Rectangles may come in any
     * order but must not overlap. Those of a huge frame should go from the top, since rows wait for all above them.
     */
    public void writeRegion(int x, int y, int width, int height, byte[] samples) throws IOException {
        checkReady();
        Area area = new Area(x, y, width, height);
        shape.checkRegion(0, area);
        check(samples, area);
        BandSink bands = sink();
        FrameRecord record = next.toRecord();
        BandAssembler regions = assembler != null ? assembler : new BandAssembler(shape, bands);
        assembler = regions;
        if (!regions.isInFrame() && area.equals(shape.area()) && bands.bandHeight() == height) {
            run(() -> bands.add(samples.clone(), record));
        } else {
            regions.checkUnwritten(area);
            run(() -> regions.add(area, samples, record));
        }
        if (!regions.isInFrame()) {
            frames++;
            next = shared;
        }
    }

    /** Writes what remains, and the index. Every frame must be complete. */
    public Result finish() throws IOException {
        checkState(usable, "the writer has finished or failed");
        checkState(assembler == null || !assembler.isInFrame(), "the last frame is not complete");
        checkState(
                openEnded ? frames > 0 : frames == shape.frames(),
                openEnded
                        ? "no frame has been written"
                        : "only " + frames + " of " + shape.frames() + " frames have been written");
        usable = false;
        try {
            OptionalDouble psnr = sink().finish();
            output.flush();
            return new Result(size, psnr);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** Throws unless the samples are indices into the palette. */
    static void checkPalette(byte[] samples, ArrayShape shape, int[] palette) {
        NumberType type = shape.type();
        require(
                shape.channels() == 1 && shape.bits() <= Short.SIZE && !type.isFloat() && !type.isSignedInteger(),
                "a palette needs one channel of at most 16 unsigned bits");
        int capacity = 1 << shape.bits();
        require(
                palette.length >= 1 && palette.length <= capacity,
                "the palette must have 1 to " + capacity + " colours");
        for (int at = 0; palette.length < capacity && at < samples.length; at += type.bytes()) {
            if (type.get(samples, at) >= palette.length) {
                throw new IllegalArgumentException(
                        "index " + type.get(samples, at) + " lies outside a palette of " + palette.length + " colours");
            }
        }
    }

    private static ArrayWriter of(ArraySource source, OutputStream output, EncodeOptions options) throws IOException {
        FrameInfo shared = new FrameInfo("", source.palette().orElse(null), source.metadata());
        ArrayWriter writer = new ArrayWriter(output, source.layout(), false, shared, options);
        writer.next = source.frameInfo(0);
        return writer;
    }

    /** Refuses at once what cannot apply. */
    private ArrayWriter started() {
        if (!codesPicture()) {
            check(new byte[0], new Area(0, 0, 0, 0));
            sink();
        }
        return this;
    }

    private boolean codesPicture() {
        return sink != null ? sink instanceof PictureSink : PictureSink.suits(shape, shared, next, options);
    }

    private ArrayPlan plan() {
        return options.planFor(shape, openEnded, shared);
    }

    private BandSink sink() {
        if (sink == null && codesPicture()) {
            sink = new PictureSink(layout, options, this::emit);
        } else if (sink == null) {
            ArrayPlan plan = plan();
            sink = new ArrayEncoder(
                    plan, options.execution().workers(), this::emit, plan.isLossy() ? WindowRate.of(plan) : null);
        }
        return sink;
    }

    private void probe(ArraySource source) throws IOException {
        Workers workers = options.execution().workers();
        WindowRate rate = WindowRate.probing(plan());
        sink = new ArrayEncoder(plan(), workers.between(0, PROBING_SHARE), bytes -> {}, rate);
        drain(source);
        sink().finish();
        sink = new ArrayEncoder(plan(), workers.between(PROBING_SHARE, 1), this::emit, rate.informed());
    }

    private void drain(ArraySource source) throws IOException {
        BandSink bands = sink();
        for (frames = 0; frames < shape.frames(); frames++) {
            next = source.frameInfo(frames);
            FrameRecord record = next.toRecord();
            for (long top = 0; top < shape.height(); top += bands.bandHeight()) {
                Area area =
                        new Area(0, (int) top, shape.width(), (int) Math.min(bands.bandHeight(), shape.height() - top));
                byte[] band = source.read(frames, 0, area.y(), area.width(), area.height());
                check(band, area);
                run(() -> bands.add(band, record));
            }
        }
    }

    private void check(byte[] samples, Area area) {
        int needed = shape.bytesOf((long) area.width() * area.height());
        require(samples.length == needed, "the region needs " + needed + " bytes, not " + samples.length);
        Values.checkRange(samples, shape);
        require(
                !next.metadata().has(Metadata.Kind.NO_DATA)
                        || !options.takesDeclaredNoData(shape.type().isFloat())
                        || codesPicture()
                        || next.metadata()
                                .noDataValue()
                                .equals(shared.metadata().noDataValue()),
                "the frames declare different no-data values, and only one can be kept exact; choose it with no-data");
        next.palette().ifPresent(palette -> {
            checkPalette(samples, shape, palette);
            require(
                    !options.changesSamples() || codesPicture(),
                    "palette indices take only lossless here; write their colours, or pass a source to ArrayWriter.write");
        });
    }

    /** After a step that failed, what has been written cannot be carried on. */
    private void run(Step step) throws IOException {
        usable = false;
        try {
            step.run();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        usable = true;
    }

    private void emit(byte[] bytes) {
        try {
            output.write(bytes);
            size += bytes.length;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void checkReady() {
        checkState(usable, "the writer has finished or failed");
        checkState(openEnded || frames < shape.frames(), "all " + shape.frames() + " frames have been written");
    }

    private static void checkState(boolean holds, String reason) {
        if (!holds) {
            throw new IllegalStateException(reason);
        }
    }
}
