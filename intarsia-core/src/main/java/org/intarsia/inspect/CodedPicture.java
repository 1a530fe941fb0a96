package org.intarsia.inspect;

import java.util.SortedMap;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** What a file and a packet stream both tell without decoding the picture's samples. */
public interface CodedPicture {
    Layout layout();

    /** The number of parts that are coded on their own. */
    int tileCount();

    int @Nullable [] palette();

    SortedMap<Integer, byte[]> metadata();

    /** The user's label map, if there is one, for the pixels of the crop whose coordinates are multiples of the scale. */
    @Nullable
    Samples decodeLabels(Area crop, int scale, Workers workers);

    /** Adds what it holds to a survey. */
    void describe(FileReport survey);
}
