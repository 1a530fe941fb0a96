package org.intarsia.coder.smooth;

import java.util.Arrays;
import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.region.RegionPixels;
import org.intarsia.region.Regions;
import org.intarsia.surface.Polynomial;
import org.intarsia.surface.SentinelPoints;
import org.intarsia.surface.Terms;
import org.jspecify.annotations.Nullable;

/** Walks a tile's regions from the largest to the smallest, writing or reading each one's surface and painting it. */
public final class SurfaceSyntax {
    /** Below this a finer step changes no sample. */
    private static final double FINEST_STEP = 1.0 / 16;

    /** Fills in the code of the region that the walk has reached. */
    public interface Chooser {
        void choose(SurfaceSyntax walk, RegionCode code);
    }

    public final SurfaceHeader header;
    public final SurfaceModel model;
    public final SentinelPoints points;
    final SurfacePredictions predictions;

    /** The current region's pixels that are not holes. */
    public final int[] pixels;

    public int area;
    public int predictionCount;

    private final Layout layout;
    private final Regions regions;
    private final boolean @Nullable [] holes;
    private final float[][] painted;
    private final double usualStep;

    public SurfaceSyntax(Layout layout, CodedPartition partition, SurfaceHeader header) {
        this.layout = layout;
        this.regions = partition.drawn();
        this.holes = partition.guide().holes();
        this.header = header;
        this.usualStep = header.step(0);
        this.model = new SurfaceModel(header);
        this.points = new SentinelPoints(layout.width(), layout.height());
        this.painted = new float[layout.channels()][layout.pixels()];
        this.predictions = new SurfacePredictions(layout, regions, painted);
        this.pixels = new int[layout.pixels()];
    }

    public Surfaces code(BitCoder coder, Chooser chooser) {
        RegionPixels members = new RegionPixels(regions);
        RegionCode code = new RegionCode(layout.channels());
        for (long key : largestFirst(members)) {
            Interruption.check();
            int region = (int) key;
            area = 0;
            for (int at = members.start(region); at < members.end(region); at++) {
                if (holes == null || !holes[members.pixel(at)]) {
                    pixels[area++] = members.pixel(at);
                }
            }
            if (area > 0) {
                points.locate(pixels, area, header.maxOrder());
                predictionCount = predictions.gather(pixels, area);
                chooser.choose(this, code);
                model.code(coder, code, points, predictionCount);
                paint(members, region, rebuild(code));
            }
        }
        return new Surfaces(painted, usualStep);
    }

    /** The quantiser's step at a sentinel point: the more pixels feel an error there, the finer. */
    public double step(int point, int shift) {
        return Math.max(FINEST_STEP, (shift == 0 ? usualStep : header.step(shift)) / points.leverage(point));
    }

    public Polynomial prediction(int which, int channel) {
        return predictions.get(which, channel, pixels[0] % layout.width(), pixels[0] / layout.width());
    }

    private long[] largestFirst(RegionPixels members) {
        long[] keys = new long[regions.count()];
        for (int region = 0; region < keys.length; region++) {
            keys[region] = (long) (members.start(region) - members.end(region)) << Integer.SIZE | region;
        }
        Arrays.sort(keys);
        return keys;
    }

    private Polynomial[] rebuild(RegionCode code) {
        Polynomial[] surface = new Polynomial[layout.channels()];
        for (int channel = 0; channel < surface.length; channel++) {
            surface[channel] = prediction(code.prediction, channel);
            double[] coefficients = surface[channel].coefficients();
            for (int point = 0; point < points.countUpTo(code.orders[channel]); point++) {
                double amount = code.values[channel][point] * step(point, code.shift);
                for (int term = 0; term < Terms.COUNT; term++) {
                    coefficients[term] += amount * points.newton(point)[term];
                }
            }
        }
        return surface;
    }

    private void paint(RegionPixels members, int region, Polynomial[] surface) {
        int width = layout.width();
        for (int at = members.start(region); at < members.end(region); at++) {
            int pixel = members.pixel(at);
            for (int channel = 0; channel < surface.length; channel++) {
                painted[channel][pixel] = (float) surface[channel].at(pixel % width, pixel / width);
            }
        }
        predictions.record(pixels, area, surface);
    }
}
