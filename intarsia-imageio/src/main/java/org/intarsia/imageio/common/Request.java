package org.intarsia.imageio.common;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Notice;

/** What a reader is asked for: which frame, within which limits, and who is told of what it drops or converts. */
public record Request(Limits limits, int frame, Consumer<Notice> notices) {
    /** No frame was chosen, so the file must have just one. */
    public static final int ONLY_FRAME = -1;

    private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    public void tell(Notice notice) {
        notices.accept(notice);
    }

    /** The index of the frame to read from a file that has this many. */
    public int chooseAmong(int frames) throws IntarsiaException {
        if (frame == ONLY_FRAME && frames > 1) {
            throw new IntarsiaException("it has " + frames + " frames; choose one with --frame N, from 0 to "
                    + (frames - 1) + ", or take all with --stack");
        }
        if (frames < 1) {
            throw new IntarsiaException("it holds no picture");
        }
        if (frame >= frames) {
            throw new IntarsiaException("it has no frame " + frame + "; the last is " + (frames - 1));
        }
        return Math.max(frame, 0);
    }

    /** Checks a declared size, before anything of that size is allocated. */
    public void checkSize(long width, long height, int channels) throws IntarsiaException {
        if (width < 1 || height < 1 || width > Integer.MAX_VALUE || height > Integer.MAX_VALUE) {
            throw new IntarsiaException("it declares an impossible size, " + width + "x" + height);
        }
        if (width * height > limits.maxPixels()) {
            throw new IntarsiaException("it is " + width + "x" + height + ", over the limit of " + limits.maxPixels()
                    + " pixels; --max-pixels lifts it");
        }
        if (width * height > MAX_ARRAY / channels) {
            throw new IntarsiaException("it is " + width + "x" + height + ", more than one Java array holds");
        }
    }

    public void checkMetadata(long bytes) throws IntarsiaException {
        if (bytes > limits.maxMetadataBytes()) {
            throw new IntarsiaException("its metadata is over the limit of " + limits.maxMetadataBytes()
                    + " bytes; --max-metadata lifts it");
        }
    }

    /** Ends the work of an interrupted thread as the codec does, leaving its flag set. */
    public static void checkInterruption() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
