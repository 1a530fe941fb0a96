package org.intarsia.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.UUID;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;

/** An output on its way: it is written under a name of its own, read back, checked, and only then given its name. */
final class Draft extends OutputStream {
    static final String FOLDER = "_intarsia-drafts";

    private static final int BUFFER_BYTES = 1 << 16;

    /** Writes a file, and returns the check that its stored copy must pass. */
    interface Content {
        Check writeTo(OutputStream out) throws IOException;
    }

    interface Check {
        /** That the stored bytes are those written is checked in any case. */
        Check NONE = stored -> {};

        void accept(SeekableByteChannel stored) throws IOException;
    }

    private final Tree tree;
    private final String file;
    private final OutputStream out;
    private final Checksum checksum = new CRC32C();
    private long size;

    private Draft(Tree tree, String file, OutputStream out) {
        this.tree = tree;
        this.file = file;
        this.out = out;
    }

    /** Returns the size. What a failure leaves in {@link #FOLDER} is cleared when the job ends. */
    static long publish(Tree tree, String file, Content content) throws IOException {
        String name = FOLDER + "/" + UUID.randomUUID();
        Draft draft = new Draft(tree, file, tree.create(name));
        Check check;
        try (OutputStream buffered = new BufferedOutputStream(draft, BUFFER_BYTES)) {
            check = content.writeTo(buffered);
        }
        tree.run(file, () -> draft.compare(name));
        try (SeekableByteChannel stored = tree.open(name)) {
            check.accept(stored);
        }
        tree.move(name, file);
        return draft.size;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        tree.run(file, () -> out.write(bytes, from, length));
        checksum.update(bytes, from, length);
        size += length;
    }

    @Override
    public void close() throws IOException {
        tree.run(file, out::close);
    }

    private void compare(String name) throws IOException {
        Checksum found = new CRC32C();
        try (InputStream in = new CheckedInputStream(Channels.newInputStream(tree.open(name)), found)) {
            if (in.transferTo(nullOutputStream()) != size || found.getValue() != checksum.getValue()) {
                throw new IOException("the stored bytes are not those written");
            }
        }
    }
}
