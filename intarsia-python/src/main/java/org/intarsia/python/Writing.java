package org.intarsia.python;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.intarsia.ArrayLayout;
import org.intarsia.ArraySource;
import org.intarsia.ArrayWriter;
import org.intarsia.Execution;
import org.intarsia.FrameInfo;
import org.intarsia.Metadata;
import org.jspecify.annotations.Nullable;

/** The calls that code arrays. The file's bytes go to the client as they are made. */
final class Writing {
    private final Connection connection;
    private final Execution execution;
    private final OutputStream output;
    private @Nullable ArrayWriter appending;
    private boolean strips;

    Writing(Connection connection, Execution execution) {
        this.connection = connection;
        this.execution = execution;
        this.output = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                connection.send(Connection.DATA, bytes, from, length);
            }
        };
    }

    void encode(Fields call) throws IOException {
        Keywords keywords = new Keywords(call.list());
        strips = keywords.has("strip");
        ArraySource array = new ClientArray(Descriptions.layout(call.list()), frame(call.list()), connection);
        ArrayWriter.write(array, output, keywords.toEncode(execution));
        connection.send(Connection.FIELDS);
    }

    /** Refuses options that no array could take. */
    void check(Fields call) throws IOException {
        new Keywords(call.list()).toEncode(execution);
        connection.send(Connection.FIELDS);
    }

    void begin(Fields call) throws IOException {
        Keywords keywords = new Keywords(call.list());
        strips = keywords.has("strip");
        ArrayLayout layout = Descriptions.layout(call.list());
        if (layout.frameAxes().length > 0 || layout.shape().length < 2) {
            throw new IllegalArgumentException("a frame has rows, columns and perhaps channels, not the shape " + layout
                    + "; for more than four channels, give their roles");
        }
        appending = ArrayWriter.appending(output, layout, frame(call.list()), keywords.toEncode(execution));
        connection.send(Connection.FIELDS, Descriptions.of(layout));
    }

    void append(Fields call) throws IOException {
        FrameInfo frame = frame(call.list());
        byte[] samples = call.bytes();
        writer().beginFrame(frame);
        writer().writeFrame(samples);
        connection.send(Connection.FIELDS);
    }

    void finish() throws IOException {
        writer().finish();
        abandon();
        connection.send(Connection.FIELDS);
    }

    /** Frees the frames that a writer holds. */
    void abandon() {
        appending = null;
    }

    private ArrayWriter writer() {
        if (appending == null) {
            throw new IllegalStateException("the writer has finished or failed");
        }
        return appending;
    }

    private FrameInfo frame(Fields fields) {
        FrameInfo frame = Descriptions.frame(fields);
        return strips ? frame.withMetadata(frame.metadata().stripped()) : frame;
    }

    /** An array that stays in the client, which is asked for its rows. */
    private record ClientArray(ArrayLayout layout, FrameInfo shared, Connection connection) implements ArraySource {
        @Override
        public byte[] read(int frame, int x, int y, int width, int height) throws IOException {
            connection.send(Connection.ROWS, frame, layout.frameAxes().length, x, y, width, height);
            connection.flush();
            return connection.receive();
        }

        @Override
        public Optional<int[]> palette() {
            return shared.palette();
        }

        @Override
        public Metadata metadata() {
            return shared.metadata();
        }
    }
}
