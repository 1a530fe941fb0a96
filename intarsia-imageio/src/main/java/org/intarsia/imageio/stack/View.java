package org.intarsia.imageio.stack;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.FrameInfo;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.intarsia.SampleType;

/** Another source, of which a subclass changes one aspect. */
public abstract class View implements ArraySource {
    private final ArraySource source;

    View(ArraySource source) {
        this.source = source;
    }

    /** The source, which closes something more when it is closed. */
    public static ArraySource closing(ArraySource source, Closeable resource) {
        return new View(source) {
            @Override
            public Picture readPicture(int frame) throws IOException {
                return source.readPicture(frame);
            }

            @Override
            public void close() throws IOException {
                try (resource) {
                    super.close();
                }
            }
        };
    }

    /** One frame as an array of its own. Closing it leaves the source open. */
    public static ArraySource frame(ArraySource source, int index) throws IOException {
        FrameInfo whole = source.frameInfo(index);
        FrameInfo info = whole.withName("").withMetadata(whole.metadata().ofFrame(source.layout(), index));
        ArrayLayout layout = source.layout().withFrameAxes();
        return new Described(layout, info) {
            @Override
            public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
                Regions.check(layout, frame, x, y, width, height);
                return source.read(index, x, y, width, height);
            }
        };
    }

    /** The source with its own metadata, and that of each frame, changed. */
    public static ArraySource withMetadata(ArraySource source, UnaryOperator<Metadata> change) {
        return new View(source) {
            @Override
            public Metadata metadata() {
                return change.apply(source.metadata());
            }

            @Override
            public FrameInfo frameInfo(int frame) throws IOException {
                FrameInfo info = source.frameInfo(frame);
                return info.withMetadata(change.apply(info.metadata()));
            }
        };
    }

    /** The source with the numbers that its file stored, where those were white at zero. */
    public static ArraySource asStored(ArraySource source) {
        ArrayLayout layout = source.layout();
        SampleType type = layout.type();
        if (type.isFloat() || type.isSignedInteger()) {
            return source;
        }
        long white = -1L >>> (Long.SIZE - layout.bits());
        return new View(source) {
            @Override
            public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
                byte[] samples = source.read(frame, x, y, width, height);
                if (source.frameInfo(frame).metadata().has(Kind.WHITE_IS_ZERO)) {
                    for (int i = 0; i < samples.length / type.bytes(); i += layout.channels()) {
                        type.setLong(samples, i, type.getLong(samples, i) ^ white);
                    }
                }
                return samples;
            }
        };
    }

    /** The source, showing each frame's name, palette and metadata to a listener as the frame's first rows are read. */
    public static ArraySource watched(ArraySource source, Consumer<FrameInfo> listener) {
        return new View(source) {
            @Override
            public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
                if (x == 0 && y == 0) {
                    listener.accept(source.frameInfo(frame));
                }
                return source.read(frame, x, y, width, height);
            }
        };
    }

    @Override
    public ArrayLayout layout() {
        return source.layout();
    }

    @Override
    public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
        return source.read(frame, x, y, width, height);
    }

    @Override
    public Optional<int[]> palette() {
        return source.palette();
    }

    @Override
    public Metadata metadata() {
        return source.metadata();
    }

    @Override
    public FrameInfo frameInfo(int frame) throws IOException {
        return source.frameInfo(frame);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
