package org.intarsia.imageio.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.IntarsiaException;
import org.intarsia.Notice;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.description.StackDescription;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.directory.TiffFile;
import org.intarsia.imageio.tiff.metadata.MetadataReader;
import org.intarsia.imageio.tiff.raster.Grid;
import org.intarsia.imageio.tiff.raster.Storage;
import org.intarsia.imageio.tiff.raster.TrailingSlices;

/** Which directories of a file are pages, and which frames each holds. Thumbnails, overviews and masks are not pages. */
final class Pages {
    private static final int OLD_REDUCED = 2;
    private static final int CANON_MARK_AT = 8;
    private static final String CANON_MARK = "CR\2\0";
    private static final int MAX_SUB_DIRECTORIES = 64;

    /**
     * One page.
     *
     * @param mask the offset of its mask's directory, or 0
     * @param sliceBytes the step between slices that have no directories, or 0
     */
    record Entry(long directory, long mask, int slices, long sliceBytes) {}

    private final TiffFile file;
    private final Request request;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> reduced = new ArrayList<>();
    private final Optional<StackDescription> description;
    private final int[] firstFrames;
    private long firstPixels;

    Pages(TiffFile file, Request request) throws IOException {
        this.file = file;
        this.request = request;
        StoredDirectory first = file.first();
        if (first.has(Tag.DNG_VERSION)
                || Bytes.matches(file.bytes().read(CANON_MARK_AT, CANON_MARK.length()), 0, CANON_MARK)) {
            throw new IntarsiaException("a camera's raw file, such as DNG or CR2, is not read");
        }
        Optional<IntarsiaException> fault = walk(first);
        if (entries.isEmpty()) {
            findUnlisted(first);
        } else if (!reduced.isEmpty()) {
            tellOfOverviews();
        }
        if (entries.isEmpty()) {
            throw fault.orElse(new IntarsiaException("it holds no picture"));
        }
        StoredDirectory page = file.directoryAt(entries.get(0).directory);
        description = MetadataReader.stackDescription(page, request);
        // ImageJ cannot point to a directory beyond 4 GB, and leaves the pointer wrong.
        boolean complete = entries.size() == 1 && findTrailingSlices(page);
        firstFrames = new int[entries.size() + 1];
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).slices >= Integer.MAX_VALUE - firstFrames[i]) {
                throw new IntarsiaException("the TIFF declares more frames than can be counted");
            }
            firstFrames[i + 1] = firstFrames[i] + entries.get(i).slices;
        }
        if (fault.isPresent() && !complete) {
            if (request.frame() == Request.ONLY_FRAME || request.frame() >= frames()) {
                throw fault.get();
            }
            request.tell(Notice.damaged("the TIFF's later pages", "their directories cannot be read"));
        }
    }

    int frames() {
        return firstFrames[entries.size()];
    }

    int count() {
        return entries.size();
    }

    Entry get(int page) {
        return entries.get(page);
    }

    int pageOf(int frame) {
        int found = Arrays.binarySearch(firstFrames, frame);
        return found >= 0 ? found : -found - 2;
    }

    int firstFrameOf(int page) {
        return firstFrames[page];
    }

    /** That of the first page, if it follows a convention. */
    Optional<StackDescription> description() {
        return description;
    }

    /** Follows the chain of directories, and returns what cut it short. A loop ends it. */
    private Optional<IntarsiaException> walk(StoredDirectory first) throws IOException {
        Set<Long> seen = new HashSet<>(Set.of(first.offset()));
        // The directories of a sound file do not overlap, so all of them together are no longer than it.
        long unread = file.bytes().size();
        try {
            for (StoredDirectory directory = first; ; directory = file.directoryAt(directory.next())) {
                unread -= directory.tableBytes();
                if (unread < 0) {
                    throw new IntarsiaException("the TIFF's directories overlap");
                }
                take(directory);
                if (directory.next() == 0 || !seen.add(directory.next())) {
                    return Optional.empty();
                }
                Request.checkInterruption();
            }
        } catch (IntarsiaException fault) {
            return Optional.of(fault);
        }
    }

    private void take(StoredDirectory directory) throws IOException {
        if (!directory.has(Tag.WIDTH) && !directory.has(Tag.STRIP_OFFSETS) && !directory.has(Tag.TILE_OFFSETS)) {
            request.tell(Notice.damaged("a TIFF directory", "it holds no picture"));
            return;
        }
        Entry entry = new Entry(directory.offset(), 0, Grid.depthOf(directory), 0);
        long pixels = (long) directory.number(Tag.WIDTH, 0) * directory.number(Tag.HEIGHT, 0);
        boolean mask = (directory.number(Tag.SUBFILE_TYPE, 0) & Tag.MASK) != 0 && !entries.isEmpty();
        // Some writers call every page after the first reduced.
        if (isReduced(directory) && (entries.isEmpty() || pixels < firstPixels)) {
            reduced.add(entry);
        } else if (mask && entries.get(entries.size() - 1).mask == 0) {
            Entry page = entries.remove(entries.size() - 1);
            entries.add(new Entry(page.directory, entry.directory, page.slices, 0));
        } else {
            firstPixels = entries.isEmpty() ? pixels : firstPixels;
            entries.add(entry);
            if (directory.has(Tag.SUB_DIRECTORIES)) {
                request.tell(Notice.dropped("the TIFF's sub-images", "only its pages are kept"));
            }
        }
    }

    /** In TIFF/EP the chain has only a thumbnail, and the picture hangs below it. Failing that, the thumbnail is all. */
    private void findUnlisted(StoredDirectory first) throws IOException {
        for (long offset : first.numbers(Tag.SUB_DIRECTORIES, MAX_SUB_DIRECTORIES)) {
            StoredDirectory directory = file.directoryAt(offset);
            if (!isReduced(directory)) {
                take(directory);
            }
        }
        if (entries.isEmpty()) {
            entries.addAll(reduced);
        } else {
            tellOfOverviews();
        }
    }

    private boolean findTrailingSlices(StoredDirectory page) throws IOException {
        if (description.isEmpty() && !page.has(Tag.METAMORPH_PLANES)) {
            return false;
        }
        Storage storage = Storage.of(page);
        Grid grid = storage.grid();
        double samples = (double) grid.width() * grid.height() * storage.pixel().channels();
        long planes = page.count(Tag.METAMORPH_PLANES);
        long declared = Math.max(
                planes,
                description.map(text -> text.declaredFrames((long) samples)).orElse(1L));
        if (declared <= grid.depth()) {
            return false;
        }
        long step = TrailingSlices.step(storage, declared, request);
        if (step > 0) {
            entries.set(0, new Entry(page.offset(), 0, (int) Math.min(declared, Integer.MAX_VALUE), step));
        } else if (planes > 1) {
            throw new IntarsiaException("a MetaMorph stack is read only if it is uncompressed and whole");
        } else {
            request.tell(Notice.damaged("the number of slices in the TIFF's description", "the file has only one"));
        }
        return step > 0;
    }

    private void tellOfOverviews() {
        request.tell(Notice.dropped("the overviews and thumbnails", "they can be made again from the picture"));
    }

    private static boolean isReduced(StoredDirectory directory) throws IOException {
        return (directory.number(Tag.SUBFILE_TYPE, 0) & Tag.REDUCED) != 0
                || directory.number(Tag.OLD_SUBFILE_TYPE, 0) == OLD_REDUCED;
    }
}
