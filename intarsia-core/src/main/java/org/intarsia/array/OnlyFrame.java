package org.intarsia.array;

import java.util.SortedMap;
import org.intarsia.inspect.CodedPicture;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** An array of one frame that a picture can hold, as the calls for pictures see it. */
public record OnlyFrame(CodedArray array, int @Nullable [] palette, SortedMap<Integer, byte[]> metadata)
        implements CodedPicture {
    @Override
    public Layout layout() {
        return array.grid().shape().pictureLayout();
    }

    @Override
    public int tileCount() {
        return array.grid().chunks();
    }

    @Override
    public @Nullable Samples decodeLabels(Area crop, int scale, Workers workers) {
        return null;
    }

    @Override
    public void describe(FileReport report) {
        array.describe(report);
    }
}
