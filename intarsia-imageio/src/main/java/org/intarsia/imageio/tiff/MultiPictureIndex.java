package org.intarsia.imageio.tiff;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.IntarsiaException;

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
        try {
            TiffFile file = new TiffFile(index);
            ByteBuffer entries = file.directoryAt(file.firstOffset())
                    .get(ENTRIES)
                    .map(Field::value)
                    .orElse(ByteBuffer.allocate(0));
            List<Long> views = new ArrayList<>();
            for (int at = ENTRY_BYTES; at + ENTRY_BYTES <= entries.limit(); at += ENTRY_BYTES) {
                if ((entries.getInt(at) & CLASS_MASK) == MULTI_FRAME) {
                    views.add(Integer.toUnsignedLong(entries.getInt(at + OFFSET)));
                }
            }
            return views;
        } catch (IntarsiaException damaged) {
            return List.of();
        }
    }
}
