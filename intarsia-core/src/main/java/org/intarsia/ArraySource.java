package org.intarsia;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/**
 * An array whose samples are fetched when they are asked for, so that it may be larger than memory.
 *
 * <p>Samples travel as bytes: row-major, channels interleaved, each sample with its lowest byte first. They are true
 * values, so signed integers are in two's complement and the layout alone tells the sign and the roles. Regions may
 * be asked for in any order, but a source may be quick only when frames come in order and their rows from the top.
 */
public interface ArraySource extends Closeable {
    /** Returns a picture as an array of one frame, without copying it. */
    static ArraySource of(Picture picture) {
        return new PictureSource(picture);
    }

    /** Returns the shape and the type. */
    ArrayLayout layout();

    /** Returns the samples of a rectangle inside one frame, in a new array that the caller may keep. */
    byte[] read(int frame, int x, int y, int width, int height) throws IOException;

    /** Returns the colours, as 0xAARRGGBB, that the samples index. A frame may have others: see {@link #frameInfo}. */
    default Optional<int[]> palette() {
        return Optional.empty();
    }

    /** Returns the blocks that travel with the array as a whole. */
    default Metadata metadata() {
        return Metadata.NONE;
    }

    /** Returns a frame's name, palette and metadata. Unless it has its own, the last two are the array's. */
    default FrameInfo frameInfo(int frame) throws IOException {
        return new FrameInfo("", palette().orElse(null), metadata());
    }

    /** Returns the samples of a whole frame. */
    default byte[] read(int frame) throws IOException {
        return read(frame, 0, 0, layout().width(), layout().height());
    }

    /**
     * Returns a frame as a picture, with its palette and metadata.
     *
     * @throws IllegalStateException unless {@link ArrayLayout#framesArePictures()}
     */
    default Picture readPicture(int frame) throws IOException {
        PictureSource.checkFits(layout());
        return PictureSource.toPicture(read(frame), 0, layout(), frameInfo(frame));
    }

    /** Frees what the source holds open; by default, nothing. */
    @Override
    default void close() throws IOException {}
}
