package org.intarsia.imageio.tiff;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.imageio.common.MetadataCollector;

/** In a TIFF file, EXIF data is not a block but some of the page's own fields, and the directories that they point to. */
final class TiffExif {
    /** A page has EXIF data if it has any of these. */
    private static final Set<Integer> TELLING =
            Set.of(Tag.MAKE, Tag.MODEL, Tag.ARTIST, Tag.COPYRIGHT, Tag.EXIF_DIRECTORY, Tag.GPS_DIRECTORY);

    /** These then go with it. */
    private static final Set<Integer> ACCOMPANYING =
            Set.of(Tag.DESCRIPTION, Tag.X_RESOLUTION, Tag.Y_RESOLUTION, Tag.RESOLUTION_UNIT, Tag.SOFTWARE, Tag.DATE);

    private static final List<Integer> POINTERS =
            List.of(Tag.EXIF_DIRECTORY, Tag.GPS_DIRECTORY, Tag.INTEROPERABILITY_DIRECTORY);
    private static final int MAX_NESTING = 2;

    private TiffExif() {}

    /** Gathers the page's EXIF fields into a block. Orientation is left out: the reader has applied it. */
    static void collect(TiffFile file, Directory page, MetadataCollector found) throws IntarsiaException {
        if (TELLING.stream().anyMatch(page::has)) {
            ByteArrayOutputStream block = new ByteArrayOutputStream();
            block.writeBytes(new byte[Directory.HEADER_BYTES]);
            int first = append(file, page.keeping(TiffExif::belongs), MAX_NESTING, block, found);
            byte[] bytes = block.toByteArray();
            System.arraycopy(page.fileHeader(first), 0, bytes, 0, Directory.HEADER_BYTES);
            found.add(Metadata.Kind.EXIF, bytes);
        }
    }

    /** The fields that a page takes from a block. Their offsets hold if the file starts with that block. */
    static Optional<Directory> fieldsOf(byte[] block) {
        try {
            TiffFile file = new TiffFile(block);
            return Optional.of(file.directoryAt(file.firstOffset()).keeping(TiffExif::belongs));
        } catch (IntarsiaException damaged) {
            return Optional.empty();
        }
    }

    private static boolean belongs(int tag) {
        return TELLING.contains(tag) || ACCOMPANYING.contains(tag);
    }

    /** Appends a directory after those that it points to, and returns its offset. */
    private static int append(
            TiffFile file, Directory directory, int nesting, ByteArrayOutputStream block, MetadataCollector found)
            throws IntarsiaException {
        for (int tag : POINTERS) {
            Optional<Directory> child = nesting > 0 ? follow(file, directory, tag) : Optional.empty();
            directory.remove(tag);
            if (child.isPresent()) {
                directory.putLongs(tag, append(file, child.get(), nesting - 1, block, found));
            }
        }
        int offset = block.size();
        found.checkRoom(offset + directory.size());
        block.writeBytes(directory.toBytes(offset));
        return offset;
    }

    /** Editors often leave a pointer behind that leads nowhere; the picture is no worse for it. */
    private static Optional<Directory> follow(TiffFile file, Directory directory, int tag) {
        try {
            int offset = directory.number(tag, 0);
            return offset == 0 ? Optional.empty() : Optional.of(file.directoryAt(offset));
        } catch (IntarsiaException dangling) {
            return Optional.empty();
        }
    }
}
