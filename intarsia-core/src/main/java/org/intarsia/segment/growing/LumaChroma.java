package org.intarsia.segment.growing;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.UnaryOperator;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.segment.morphology.GreyImage;

/**
 * A picture on the scale that the papers' thresholds assume: brightness from 0 to 255 and, for colour, two
 * differences around 128.
 */
public record LumaChroma(GreyImage[] channels) {
    public static final int LEVELS = 256;

    private static final int COLOUR = 3;

    /** Colour differences within one such step count as equal, or noise would leave no zone flat in all channels. */
    private static final int CHROMA_STEP = 12;

    /** Takes grey or RGB. Samples of other than 8 bits are stretched, since depth maps fill little of their range. */
    public static LumaChroma of(Planes planes) {
        IntSummaryStatistics range = new IntSummaryStatistics();
        for (int c = 0; c < planes.channels(); c++) {
            range.combine(Arrays.stream(planes.plane(c)).summaryStatistics());
        }
        boolean stretch = planes.layout().bits() != Byte.SIZE;
        int least = stretch ? range.getMin() : 0;
        int span = stretch ? Math.max(1, range.getMax() - least) : LEVELS - 1;
        GreyImage[] channels = new GreyImage[planes.channels()];
        Arrays.setAll(
                channels,
                c -> new GreyImage(planes.width(), planes.height(), planes.plane(c))
                        .map(sample -> ((sample - least) * (LEVELS - 1) + span / 2) / span));
        if (channels.length == COLOUR) {
            toLumaAndChroma(channels[0].levels(), channels[1].levels(), channels[2].levels());
        }
        return new LumaChroma(channels);
    }

    private static void toLumaAndChroma(int[] first, int[] second, int[] third) {
        for (int i = 0; i < first.length; i++) {
            int red = first[i];
            int green = second[i];
            int blue = third[i];
            first[i] = (red + 2 * green + blue + 2) / 4;
            second[i] = (red - blue + LEVELS) / 2;
            third[i] = (2 * green - red - blue + 2 * LEVELS) / 4;
        }
    }

    public int width() {
        return channels[0].width();
    }

    public int height() {
        return channels[0].height();
    }

    public int pixels() {
        return width() * height();
    }

    public LumaChroma map(UnaryOperator<GreyImage> filter) {
        return new LumaChroma(Arrays.stream(channels).map(filter).toArray(GreyImage[]::new));
    }

    /** The connected areas of one brightness and nearly one colour. */
    public Regions flatZones() {
        GreyImage key = channels[0];
        for (int c = 1; c < channels.length; c++) {
            key = key.combine(
                    channels[c],
                    (sofar, chroma) -> sofar * LEVELS + Math.floorDiv(chroma + CHROMA_STEP / 2, CHROMA_STEP));
        }
        return Regions.of(width(), height(), key.levels());
    }

    public double distance(int pixel, int other) {
        int squares = 0;
        for (GreyImage channel : channels) {
            int difference = channel.levels()[pixel] - channel.levels()[other];
            squares += difference * difference;
        }
        return Math.sqrt(squares);
    }

    /** The length of a pixel's tone, which in a residue is its error. */
    public double magnitude(int pixel) {
        int squares = 0;
        for (GreyImage channel : channels) {
            squares += channel.levels()[pixel] * channel.levels()[pixel];
        }
        return Math.sqrt(squares);
    }

    /** What is left when each region is modelled by its mean. */
    public LumaChroma residue(Regions regions) {
        int[] ids = regions.ids();
        int[] areas = regions.areas();
        return map(channel -> {
            long[] sums = new long[areas.length];
            for (int i = 0; i < ids.length; i++) {
                sums[ids[i]] += channel.levels()[i];
            }
            int[] means = new int[areas.length];
            Arrays.setAll(means, region -> (int) Math.round((double) sums[region] / areas[region]));
            return channel.combine(channel.with(ids), (level, region) -> level - means[region]);
        });
    }
}
