package org.intarsia;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.intarsia.array.ArrayShape;
import org.intarsia.array.ChunkGrid;
import org.intarsia.array.RegionReader;
import org.intarsia.container.FileCopier;
import org.intarsia.container.FileDecoder;
import org.intarsia.container.Header;
import org.intarsia.container.RandomInput;
import org.intarsia.entropy.BadDataException;
import org.intarsia.packet.Restored;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/**
 * Reads any Intarsia file frame by frame and region by region. Only the tiles that a region touches are read and
 * decoded, and the latest are kept, so memory does not grow with the file. Safe for many threads.
 *
 * <pre>{@code
 * try (ArrayReader volume = ArrayReader.open(path, DecodeOptions.DEFAULT)) {
 *     byte[] patch = volume.read(40, 128, 128, 64, 64);
 *     Picture slice = volume.readPicture(41);
 * }
 * }</pre>
 *
 * <p>A frame, a crop or a scale in the options makes the reader a view of that part. The pixel limit applies to each
 * read. Damage is an {@link IntarsiaException} that names the part which it hit, and other parts can still be read; with
 * {@link DecodeOptions#withConcealment} that part reads as zeros, and {@link #notices()} names it.
 */
public final class ArrayReader implements ArraySource {
    private static final byte LOST = (byte) 255;

    private final OpenFile file;
    private final Closeable resource;
    private final DecodeOptions options;
    private final ChunkGrid grid;
    private final RegionReader regions;

    /** The view's pixels, in the coordinates of the scaled frame. */
    private final Area window;

    private final ArrayLayout layout;
    private final FrameInfo shared;
    private final List<Notice> notices = new ArrayList<>();
    private final Set<Notice> told = new HashSet<>();
    private long chunksDecoded;

    ArrayReader(OpenFile file, Closeable resource, DecodeOptions options) {
        this.file = file;
        this.resource = resource;
        this.options = options;
        this.grid = file.array().grid();
        ArrayShape shape = grid.shape();
        Area crop = options.cropOf(shape.area());
        shape.checkRegion(options.frame().orElse(0), crop);
        this.window = FileDecoder.reduce(crop, options.scale());
        boolean oneFrame = options.frame().isPresent();
        this.layout =
                new ArrayLayout(shape.with(oneFrame ? List.of() : shape.frameAxes(), window.width(), window.height()));
        long chunks = (long) grid.chunksIn(0, crop).size() * (oneFrame ? 1 : grid.groups());
        this.regions =
                new RegionReader(file.array(), options.execution().workers(), options.conceals(), () -> report(chunks));
        Optional.ofNullable(file.fault()).ifPresent(this::tell);
        this.shared = oneFrame ? infoOf(0) : viewed(FrameInfo.of(file.array().shared()));
    }

    /** Opens a file that fills the bytes, which must not change while it is read. */
    public static ArrayReader open(byte[] file, DecodeOptions options) throws IntarsiaException {
        return IntarsiaException.reading(
                () -> new ArrayReader(OpenFile.of(RandomInput.of(file), true, options), () -> {}, options));
    }

    /**
     * Opens a file, and holds it open until the reader is closed. Bytes after its end, which ImageIO leaves when it
     * saves over a longer file, are passed over with a notice, unless they are another Intarsia file.
     */
    public static ArrayReader open(Path file, DecodeOptions options) throws IOException {
        try {
            return open(FileInputs.of(file), true, options);
        } catch (IntarsiaException refused) {
            long length = Files.isRegularFile(file) ? lengthBeforeLeftovers(file) : -1;
            if (length < 0) {
                throw refused;
            }
            SeekableByteChannel channel = Files.newByteChannel(file);
            ArrayReader reader = open(new FileInputs(FileInputs.from(channel, length), channel), true, options);
            reader.tell(Notice.dropped("the data after the file's end", "it is no part of the picture"));
            return reader;
        }
    }

    /** -1 if nothing follows the first file, or a second one does, which must not be lost. */
    private static long lengthBeforeLeftovers(Path file) throws IOException {
        try (InputStream stream = Files.newInputStream(file)) {
            long length = skip(stream);
            byte[] next = stream.readNBytes(Integer.BYTES);
            return next.length == 0 || Header.startsFile(next) ? -1 : length;
        }
    }

    /**
     * Opens the file that starts at the channel's position; other bytes may follow its {@link #length()}. The reader
     * moves the position, and does not close the channel.
     */
    public static ArrayReader open(SeekableByteChannel channel, DecodeOptions options) throws IOException {
        long start = channel.position();
        RandomInput input = FileInputs.from(channel);
        if (reading(() -> Header.tellsItsEnd(input.readUpTo(0, Integer.BYTES)))) {
            return open(new FileInputs(input, () -> {}), false, options);
        }
        long length = skip(Channels.newInputStream(channel.position(start)));
        return open(new FileInputs(FileInputs.from(channel.position(start), length), () -> {}), false, options);
    }

    /** Passes over one file, or all the rest if its end cannot be found, and returns how many bytes that was. */
    public static long skip(InputStream stream) throws IOException {
        long[] length = {0};
        FileCopier.copy(stream, new OutputStream() {
            @Override
            public void write(int value) {
                length[0]++;
            }

            @Override
            public void write(byte[] bytes, int from, int count) {
                length[0] += count;
            }
        });
        return length[0];
    }

    /**
     * Takes one file out of a stream, and leaves the stream open just after it; packets run to the stream's end. The
     * coded bytes are kept in memory, or in a temporary file if there are over 16 MiB.
     */
    public static ArrayReader open(InputStream stream, DecodeOptions options) throws IOException {
        return open(FileInputs.of(stream), false, options);
    }

    private static ArrayReader open(FileInputs inputs, boolean alone, DecodeOptions options) throws IOException {
        try {
            return reading(
                    () -> new ArrayReader(OpenFile.of(inputs.input(), alone, options), inputs.resource(), options));
        } catch (IOException | RuntimeException failure) {
            inputs.resource().close();
            throw failure;
        }
    }

    @Override
    public ArrayLayout layout() {
        return layout;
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
    public FrameInfo frameInfo(int frame) throws IOException {
        layout.arrayShape().checkRegion(frame, layout.arrayShape().area());
        return reading(() -> infoOf(frame));
    }

    @Override
    public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
        Area area = new Area(x, y, width, height);
        layout.arrayShape().checkRegion(frame, area);
        return reading(() -> read(frame, area));
    }

    @Override
    public Picture readPicture(int frame) throws IOException {
        PictureSource.checkFits(layout);
        layout.arrayShape().checkRegion(frame, layout.arrayShape().area());
        return reading(() -> picture(frame));
    }

    /** Returns all that the reader shows, which must be within the pixel limit. */
    public SampleArray readAll() throws IOException {
        reading(() -> {
            OpenFile.checkHeld(grid.shape(), layout.frames(), layout.width(), layout.height(), options.limits());
            return layout;
        });
        SampleArray all = SampleArray.copyOf(this);
        return reading(() -> {
            if (options.needsWholeFile()) {
                file.checkWhole();
            }
            return all;
        });
    }

    /** Returns the bytes that the file takes. */
    public long length() {
        return file.length();
    }

    /** Returns how many frames are coded together. Reading one of them decodes its tiles in all. */
    public int groupLength() {
        return grid.framesIn(0);
    }

    /** Returns the width of the file's tiles. */
    public int tileWidth() {
        return grid.tileOf(0).width();
    }

    /** Returns the height of the file's tiles. */
    public int tileHeight() {
        return grid.tileOf(0).height();
    }

    /** Checks the whole file against its checksums, decoding nothing. */
    public void verify() throws IOException {
        reading(() -> {
            file.verify();
            return file;
        });
    }

    /** Checks the whole file and tells what it holds, decoding only its contours. */
    public Inspection inspect() throws IOException {
        return reading(() -> new Inspection(file));
    }

    /** Returns what has been concealed or dropped so far. {@link Execution#withNotices} hears of each as it happens. */
    public synchronized List<Notice> notices() {
        return List.copyOf(notices);
    }

    @Override
    public void close() throws IOException {
        resource.close();
    }

    /** The only frame, with a mask of what was concealed. */
    Restored restore() {
        file.checkIsPicture(layout.frames());
        Picture picture = picture(0);
        if (options.needsWholeFile()) {
            file.checkWhole();
        }
        Samples lost = regions.damage().isEmpty()
                ? null
                : new Samples(new Layout(window.width(), window.height(), 1, Byte.SIZE));
        for (int chunk : regions.damage().keySet()) {
            Area tile = grid.tileOf(chunk);
            for (int y = 0; lost != null && y < window.height(); y++) {
                for (int x = 0; x < window.width(); x++) {
                    if (tile.contains((window.x() + x) * options.scale(), (window.y() + y) * options.scale())) {
                        lost.bytes()[y * window.width() + x] = LOST;
                    }
                }
            }
        }
        return new Restored(picture.content(), lost, lost == null);
    }

    private Picture picture(int frame) {
        byte[] values = read(frame, layout.arrayShape().area());
        FrameInfo info = infoOf(frame);
        try {
            return PictureSource.toPicture(values, 0, layout, info);
        } catch (IllegalArgumentException mismatch) {
            throw new BadDataException("its samples do not match its palette");
        }
    }

    private byte[] read(int frame, Area area) {
        OpenFile.checkHeld(grid.shape(), 1, area.width(), area.height(), options.limits());
        int scale = options.scale();
        Area stored = new Area(
                (window.x() + area.x()) * scale,
                (window.y() + area.y()) * scale,
                (area.width() - 1) * scale + 1,
                (area.height() - 1) * scale + 1);
        byte[] values = regions.read(options.frame().orElse(frame), stored, scale);
        tellDamage();
        return values;
    }

    private FrameInfo infoOf(int frame) {
        FrameInfo info = FrameInfo.of(regions.record(options.frame().orElse(frame)));
        tellDamage();
        return viewed(info);
    }

    /** With metadata that is true of the view. */
    private FrameInfo viewed(FrameInfo info) {
        Metadata metadata = info.metadata();
        if (options.frame().isPresent()) {
            metadata = metadata.ofFrame(
                    new ArrayLayout(grid.shape()), options.frame().getAsInt());
        }
        int scale = options.scale();
        if (scale > 1 || !window.equals(grid.shape().area())) {
            Consumer<Notice> listener = this::tell;
            metadata = metadata.cropped(
                    window.x() * scale, window.y() * scale, scale, window.width(), window.height(), listener);
        }
        return info.withMetadata(metadata);
    }

    private void tellDamage() {
        if (options.conceals()) {
            regions.damage().values().forEach(fault -> tell(Notice.damaged("part of the samples", fault)));
        }
    }

    private synchronized void tell(Notice notice) {
        if (told.add(notice)) {
            notices.add(notice);
            options.execution().notices().accept(notice);
        }
    }

    private synchronized void report(long chunks) {
        if (++chunksDecoded <= chunks) {
            options.execution().workers().progress().accept((double) chunksDecoded / chunks);
        }
    }

    private static <T> T reading(Supplier<T> work) throws IOException {
        try {
            return IntarsiaException.reading(work);
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }
}
