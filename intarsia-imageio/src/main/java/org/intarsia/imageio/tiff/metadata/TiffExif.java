package org.intarsia.imageio.tiff.metadata;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.intarsia.IntarsiaException;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.StoredDirectory;
import org.intarsia.imageio.tiff.directory.Tag;
import org.intarsia.imageio.tiff.directory.TiffFile;

/** In a TIFF file, EXIF data is not a block but some of the page's own fields, and the directories that they point to. */
public final class TiffExif {
    private static final List<Integer> POINTERS =
            List.of(Tag.EXIF_DIRECTORY, Tag.GPS_DIRECTORY, Tag.INTEROPERABILITY_DIRECTORY);
    private static final int MAX_NESTING = 2;

    private TiffExif() {}

    /** The byte order of a block that is well-formed. */
    public static Optional<ByteOrder> orderOf(byte[] block) {
        try {
            return Optional.of(TiffFile.of(block).first().file().framing().order());
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** Some of a directory's fields, with the directories that they point to. */
    static Directory gather(StoredDirectory page, IntPredicate tags, MetadataCollector found, Request request)
            throws IOException {
        return gather(page, tags, MAX_NESTING, found, request);
    }

    /**
     * The fields that a page takes from a block.
     *
     * @param inPlace whether the file starts with the block, so that every offset in it holds, a maker's note's too
     */
    static Directory fieldsOf(byte[] block, boolean inPlace, Consumer<Notice> notices) {
        try {
            StoredDirectory first = TiffFile.of(block).first();
            if (first.next() != 0) {
                notices.accept(Notice.dropped("the thumbnail", "TIFF does not keep it with the EXIF data"));
            }
            IntPredicate tags = tag -> !TagKinds.isStructural(tag);
            Request request = new Request(new Limits(1, Integer.MAX_VALUE), Request.ONLY_FRAME, notices);
            return inPlace ? first.load(tags) : gather(first, tags, new MetadataCollector(request), request);
        } catch (IOException damaged) {
            notices.accept(Notice.damaged("the EXIF data", "its first directory cannot be read"));
            return new Directory();
        }
    }

    private static Directory gather(
            StoredDirectory stored, IntPredicate tags, int nesting, MetadataCollector found, Request request)
            throws IOException {
        found.checkRoom(stored.length(tags));
        Directory directory = stored.load(tags);
        for (int tag : POINTERS) {
            long offset = directory.get(tag).map(pointer -> pointer.number(0)).orElse(0L);
            directory.remove(tag);
            Optional<StoredDirectory> child =
                    offset == 0 || nesting == 0 ? Optional.empty() : follow(stored, offset, request);
            if (child.isPresent()) {
                directory.putChild(tag, gather(child.get(), any -> true, nesting - 1, found, request));
            }
        }
        return directory;
    }

    /** Editors often leave a pointer behind that leads nowhere; the picture is no worse for it. */
    private static Optional<StoredDirectory> follow(StoredDirectory parent, long offset, Request request)
            throws IOException {
        try {
            StoredDirectory child = parent.file().directoryAt(offset);
            if (child.isIntact()) {
                return Optional.of(child);
            }
        } catch (IntarsiaException dangling) {
            // Told below.
        }
        request.tell(Notice.damaged("a part of the EXIF data", "it points outside the file"));
        return Optional.empty();
    }
}
