package org.intarsia.bench.fit.masks;

import java.util.Arrays;
import java.util.List;
import org.intarsia.coder.partition.search.PartitionChooser;
import org.intarsia.contour.ContourCode;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.segment.merge.RegionMerger;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;

/** Masks as programs make them, from crops of photographs. */
record Segmentations(List<Planes> photographs) {
    private static final int WIDEST_DEPTH = 400;

    /** Merged regions: raw, smoothed, or gathered into classes as superpixels are. */
    Mask merged(Dice dice) {
        Planes crop = crop(dice, 100, 220);
        int[] ids = RegionMerger.merge(crop, (int) dice.scale(6, 120)).ids().clone();
        if (dice.chance(0.5)) {
            int classes = 2 + dice.below(8);
            int[] first = crop.plane(0);
            int[] classOf = new int[ids.length];
            for (int i = 0; i < ids.length; i++) {
                classOf[ids[i]] = first[i] * classes / 256;
            }
            Arrays.setAll(ids, i -> classOf[ids[i]]);
        }
        Mask mask = new Mask(crop.width(), crop.height(), ids);
        for (int pass = dice.below(4); pass > 0; pass--) {
            mask = Retouch.smoothed(mask, 1 + dice.below(2));
        }
        return mask;
    }

    /** The regions that the lossy coder draws, on a photograph or on a drawn scene whose things lie at several depths. */
    Mask routed(Dice dice) {
        Planes picture = dice.chance(0.4) ? crop(dice, 128, 256).slice(0, 1) : depthOf(Scenes.random(dice), dice);
        // The chain code needs none of the networks that are being fitted.
        Settings settings = Settings.DEFAULT.with(ContourCode.OPTION, ContourCode.CHAIN);
        Regions regions = new PartitionChooser(new LossyTile(picture, settings))
                .choose(dice.scale(100, 3000))
                .regions();
        return new Mask(regions.width(), regions.height(), regions.ids());
    }

    private static Planes depthOf(Mask scene, Dice dice) {
        Mask mask = scene.width() > WIDEST_DEPTH ? Retouch.scaled(scene, (double) WIDEST_DEPTH / scene.width()) : scene;
        int[] depths = new int[Arrays.stream(mask.labels()).max().orElseThrow() + 1];
        Arrays.setAll(depths, label -> dice.below(160));
        int[] samples = Arrays.stream(mask.labels()).map(label -> depths[label]).toArray();
        return new Planes(new Layout(mask.width(), mask.height(), 1, 8), samples);
    }

    /** The level sets of a blurred picture, which resemble a network's output and terraces of depth. */
    Mask terraced(Dice dice) {
        Planes crop = crop(dice, 120, 300);
        double[] values = Arrays.stream(crop.plane(dice.below(crop.channels())))
                .asDoubleStream()
                .toArray();
        double keep = 1 - 1 / dice.scale(1.3, 10);
        for (int pass = 0; pass < 2; pass++) {
            blur(values, 1, crop.width(), crop.width(), keep);
            blur(values, crop.width(), 1, crop.width(), keep);
        }
        double step = dice.scale(16, 100);
        return new Mask(
                crop.width(),
                crop.height(),
                Arrays.stream(values).mapToInt(value -> (int) (value / step)).toArray());
    }

    private Planes crop(Dice dice, int leastSide, int mostSide) {
        Planes photograph = photographs.get(dice.below(photographs.size()));
        if (dice.chance(0.3) && photograph.height() / 2 > mostSide) {
            photograph = photograph.subsample(2);
        }
        int side = Math.min((int) dice.scale(leastSide, mostSide), Math.min(photograph.width(), photograph.height()));
        return photograph.crop(new Area(
                dice.below(photograph.width() - side + 1), dice.below(photograph.height() - side + 1), side, side));
    }

    /** An exponential mean, there and back along every line of a square. */
    private static void blur(double[] values, int step, int lineStep, int side, double keep) {
        for (int line = 0; line < side; line++) {
            int first = line * lineStep;
            int last = first + (side - 1) * step;
            for (int at = first + step; at <= last; at += step) {
                values[at] += keep * (values[at - step] - values[at]);
            }
            for (int at = last - step; at >= first; at -= step) {
                values[at] += keep * (values[at + step] - values[at]);
            }
        }
    }
}
