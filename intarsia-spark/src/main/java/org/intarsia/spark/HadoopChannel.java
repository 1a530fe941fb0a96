package org.intarsia.spark;

import java.io.IOException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.intarsia.imageio.common.ReadOnlyChannel;

/** A file of a tree as a channel, so that an array is read in parts. */
final class HadoopChannel extends ReadOnlyChannel {
    private final Tree tree;
    private final String name;
    private final FSDataInputStream in;

    HadoopChannel(Tree tree, String name, FSDataInputStream in, long size) {
        super(size);
        this.tree = tree;
        this.name = name;
        this.in = in;
    }

    @Override
    protected int read(long at, byte[] piece) throws IOException {
        return tree.reading(name, () -> {
            if (in.getPos() != at) {
                in.seek(at);
            }
            // An end before the size that was listed is a broken connection, not a truncated picture.
            in.readFully(piece);
            return piece.length;
        });
    }

    @Override
    public void close() throws IOException {
        super.close();
        tree.run(name, in::close);
    }
}
