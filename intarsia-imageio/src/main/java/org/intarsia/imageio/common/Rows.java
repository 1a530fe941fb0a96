package org.intarsia.imageio.common;

import java.io.IOException;
import org.intarsia.Picture;

/** A picture that is taken a band of rows at a time, from the top down, so that it need not fit in memory. */
public interface Rows extends AutoCloseable {
    /** A picture in memory, to be taken in one band. */
    static Rows of(Picture picture) {
        return new Rows() {
            @Override
            public int height() {
                return picture.height();
            }

            @Override
            public Picture next(int count) {
                return picture;
            }

            @Override
            public void rewind() {}

            @Override
            public void close() {}
        };
    }

    int height();

    /** The next rows, as a picture with the palette and metadata of the whole. */
    Picture next(int count) throws IOException;

    /** Goes back to the top. */
    void rewind();

    @Override
    void close();
}
