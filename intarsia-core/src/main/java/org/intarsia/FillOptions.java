package org.intarsia;

import static org.intarsia.Arguments.require;

import java.util.Objects;
import org.intarsia.fill.Filler;
import org.intarsia.fill.Holes;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Which pixels are missing, and how to fill them. Start from {@link #mask} or {@link #noData}; every {@code with}
 * method returns a changed copy.
 */
public final class FillOptions {
    private final @Nullable Picture mask;
    private final @Nullable Double noData;
    private final FillMethod method;
    private final @Nullable Partition partition;
    private final Execution execution;

    private FillOptions(
            @Nullable Picture mask,
            @Nullable Double noData,
            FillMethod method,
            @Nullable Partition partition,
            Execution execution) {
        this.mask = mask;
        this.noData = noData;
        this.method = method;
        this.partition = partition;
        this.execution = execution;
    }

    /** Fills where a mask of the picture's size is neither zero (black) nor fully transparent. */
    public static FillOptions mask(Picture mask) {
        return new FillOptions(mask.expandPalette(), null, FillMethod.AUTO, null, Execution.DEFAULT);
    }

    /** Fills the pixels whose samples, alpha aside, all equal this value. For floats it may be NaN. */
    public static FillOptions noData(double value) {
        return new FillOptions(null, value, FillMethod.AUTO, null, Execution.DEFAULT);
    }

    /** Fills the pixels that have this value as well as those of the mask. */
    public FillOptions withNoData(double value) {
        return new FillOptions(mask, value, method, partition, execution);
    }

    /** Chooses the method. */
    public FillOptions withMethod(FillMethod value) {
        return new FillOptions(mask, noData, Objects.requireNonNull(value), partition, execution);
    }

    /** Fills each pixel from pixels with the same label, if any lie near its hole. */
    public FillOptions withPartition(Partition value) {
        return new FillOptions(mask, noData, method, Objects.requireNonNull(value), execution);
    }

    /** Chooses the threads, and who is told of progress. The result does not depend on it. */
    public FillOptions withExecution(Execution value) {
        return new FillOptions(mask, noData, method, partition, Objects.requireNonNull(value));
    }

    Samples fill(Picture picture) {
        Layout layout = picture.samples().layout();
        boolean[] missing = new boolean[layout.pixels()];
        if (mask != null) {
            checkSize("mask", mask, layout);
            markPainted(mask.samples(), missing);
        }
        if (noData != null) {
            OptionRules.checkNoData(noData, layout);
            for (int i = 0; i < missing.length; i++) {
                missing[i] |= picture.samples().coloursEqual(i, noData);
            }
        }
        if (partition != null) {
            checkSize("partition", partition.toPicture(), layout);
        }
        return Filler.fill(
                picture.samples(),
                picture.palette().orElse(null),
                Holes.of(missing, partition == null ? null : partition.labels()),
                Choices.of(method),
                execution.workers());
    }

    private static void markPainted(Samples mask, boolean[] missing) {
        int channels = mask.layout().channels();
        for (int i = 0; i < missing.length; i++) {
            boolean transparent = mask.layout().hasAlpha() && mask.get((i + 1) * channels - 1) == 0;
            missing[i] = !transparent && !mask.coloursEqual(i, 0);
        }
    }

    private static void checkSize(String name, Picture map, Layout layout) {
        require(
                map.width() == layout.width() && map.height() == layout.height(),
                "the " + name + " is " + map.width() + "x" + map.height() + " but the picture is " + layout.width()
                        + "x" + layout.height());
    }
}
