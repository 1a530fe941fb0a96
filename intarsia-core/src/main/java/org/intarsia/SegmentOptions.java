package org.intarsia;

import org.intarsia.segment.Segmenters;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/** How to cut a picture into regions. Every {@code with} method returns a changed copy. */
public final class SegmentOptions {
    /** {@link Segmenter#MERGE} to 100 regions. */
    public static final SegmentOptions DEFAULT = new SegmentOptions(Settings.DEFAULT);

    private final Settings settings;

    private SegmentOptions(Settings settings) {
        this.settings = settings;
    }

    /** Chooses the segmenter. All but {@link Segmenter#MERGE} find their own number of regions. */
    public SegmentOptions withSegmenter(Segmenter value) {
        return new SegmentOptions(settings.with(Segmenters.Kind.OPTION, Choices.of(value)));
    }

    /** Asks for this many regions. There are fewer if the picture has fewer patches of one colour. */
    public SegmentOptions withRegions(int value) {
        Arguments.inRange("regions", value, 1, Integer.MAX_VALUE);
        return new SegmentOptions(settings.with(Option.REGIONS, value));
    }

    /** Smooths the regions with a majority filter whose window has this odd side, 3 to 31. Thin ones vanish. */
    public SegmentOptions withMajority(int value) {
        Arguments.oddInRange("majority", value, 3, 31);
        return new SegmentOptions(settings.with(Option.MAJORITY, value));
    }

    Settings settings() {
        return settings;
    }
}
