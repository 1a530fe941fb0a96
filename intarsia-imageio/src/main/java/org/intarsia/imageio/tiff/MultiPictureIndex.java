package org.intarsia.imageio.tiff;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.imageio.tiff.directory.Directory;
import org.intarsia.imageio.tiff.directory.Field;

/** The index of an MPO file (CIPA DC-007): a TIFF directory, inside a JPEG, that lists the JPEGs that follow. */
public final class MultiPictureIndex {
    private static final int ENTRIES = 0xB002;
    private static final int ENTRY_BYTES = 16;
    private static final int OFFSET = 8;
    private static final int CLASS_MASK = 0xFF0000;
    private static final int MULTI_FRAME = 0x020000;

    private MultiPictureIndex() {}

    /** Where the further views lie, from the start of the index. Previews and gain maps are not views. */
    public static List<Long> furtherViews(byte[] index) {
        Field list = Directory.ofBlock(index).get(ENTRIES).orElse(null);
        List<Long> views = new ArrayList<>();
        if (list != null) {
            ByteBuffer entries = ByteBuffer.wrap(list.bytes()).order(list.order());
            for (int at = ENTRY_BYTES; at + ENTRY_BYTES <= entries.limit(); at += ENTRY_BYTES) {
                if ((entries.getInt(at) & CLASS_MASK) == MULTI_FRAME) {
                    views.add(Integer.toUnsignedLong(entries.getInt(at + OFFSET)));
                }
            }
        }
        return views;
    }
}
