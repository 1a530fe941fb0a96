package org.intarsia.imageio.jpeg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import org.intarsia.Notice;
import org.intarsia.imageio.common.Bytes;
import org.intarsia.imageio.common.Orientation;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.jpeg.JpegSegments.Segment;

/** Names what a JPEG holds beside its picture and the metadata that is kept. */
final class Leftovers {
    static final String INDEX_PREFIX = "MPF\0";

    private static final String ISO_GAIN_MAP = "urn:iso:std:iso:ts:21496";

    /** How a gain map is declared by ISO 21496, by Adobe and Android, and by Apple. */
    private static final List<String> GAIN_MAP_SIGNS =
            List.of(ISO_GAIN_MAP, "hdr-gain-map", "HDRGainMap", "hdrgainmap");

    /** The last is how Motion JPEG marks its frames. */
    private static final List<String> READ = List.of(
            JpegMetadata.JFIF_PREFIX,
            Orientation.EXIF_PREFIX,
            JpegMetadata.XMP_PREFIX,
            ExtendedXmp.PREFIX,
            JpegMetadata.ICC_PREFIX,
            JpegMetadata.PHOTOSHOP_PREFIX,
            INDEX_PREFIX,
            ISO_GAIN_MAP,
            "Adobe",
            "AVI1");

    private Leftovers() {}

    /** The picture's own bytes end where its segments do; others' begin at {@code next}, or the file ends there. */
    static void tell(JpegSegments segments, int next, Request request) {
        byte[] file = segments.file();
        for (Segment segment : segments.applications()) {
            boolean read = segment.marker() == JpegSegments.COMMENT
                    || READ.stream().anyMatch(prefix -> Bytes.matches(file, segment.start(), prefix));
            boolean thumbnail = Bytes.matches(file, segment.start(), "JFXX\0")
                    || (Bytes.matches(file, segment.start(), JpegMetadata.JFIF_PREFIX)
                            && segment.length() > JpegMetadata.JFIF_PREFIX.length() + JpegMetadata.JFIF_BYTES);
            if (thumbnail) {
                request.tell(Notice.dropped("the JFIF thumbnail", "it is a copy of the picture"));
            } else if (!read) {
                request.tell(Notice.dropped(
                        "the JPEG's APP" + (segment.marker() - JpegSegments.APP0) + " segment",
                        "its kind is not kept"));
            }
        }
        int start = segments.end();
        while (start < next && (file[start] == 0 || file[start] == (byte) JpegSegments.MARK)) {
            start++;
        }
        if (start < next) {
            String rest = new String(file, start, next - start, ISO_8859_1);
            request.tell(
                    GAIN_MAP_SIGNS.stream().anyMatch(rest::contains)
                            ? Notice.dropped("the gain map", "only the standard-range picture is kept")
                            : Notice.dropped(
                                    "the data after the picture's end",
                                    "previews, depth maps and videos are not kept"));
        }
    }
}
