package org.intarsia.imageio.plugin;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the images of a stream: the frames of each Intarsia file in turn. Files are found only as they are needed,
 * and whatever follows the last is left alone.
 */
final class Catalogue {
    /** An image's place. */
    record Entry(StreamedFile file, int frame) {}

    private final ImageInputStream stream;
    private final long start;
    private final List<StreamedFile> files = new ArrayList<>();

    /** The index of the first image after each file. */
    private final List<Long> ends = new ArrayList<>();

    private @Nullable StreamedFile current;

    Catalogue(ImageInputStream stream) throws IOException {
        this.stream = stream;
        start = stream.getStreamPosition();
    }

    Entry find(int index, int maxMetadataBytes) throws IOException {
        while (index >= known()) {
            if (!hasMore()) {
                throw new IndexOutOfBoundsException("there is no image " + index + "; the last is " + (known() - 1));
            }
            addFile(maxMetadataBytes);
        }
        int found = Collections.binarySearch(ends, (long) index);
        int place = found >= 0 ? found + 1 : -found - 1;
        StreamedFile file = use(files.get(place));
        return new Entry(file, (int) (index - (ends.get(place) - file.layout().frames())));
    }

    /** The number of images, or -1 if another file follows those that are known and there may be no search. */
    int count(boolean search, int maxMetadataBytes) throws IOException {
        while (files.isEmpty() || (search && hasMore())) {
            addFile(maxMetadataBytes);
        }
        return hasMore() ? -1 : (int) Math.min(Integer.MAX_VALUE, known());
    }

    /** Puts the stream just after the file that was used last. */
    void leave() throws IOException {
        if (current != null && current.end() >= stream.getFlushedPosition()) {
            stream.seek(current.end());
        }
    }

    private long known() {
        return ends.isEmpty() ? 0 : ends.get(ends.size() - 1);
    }

    private long next() {
        return files.isEmpty() ? start : files.get(files.size() - 1).end();
    }

    private boolean hasMore() throws IOException {
        stream.seek(next());
        return files.isEmpty() || Signature.of(stream) == Signature.FILE;
    }

    private void addFile(int maxMetadataBytes) throws IOException {
        StreamedFile file = use(new StreamedFile(stream, next(), maxMetadataBytes));
        ends.add(known() + file.layout().frames());
        files.add(file);
    }

    /** Only one file keeps decoded tiles. */
    private StreamedFile use(StreamedFile file) {
        if (current != null && !current.equals(file)) {
            current.release();
        }
        current = file;
        return file;
    }
}
