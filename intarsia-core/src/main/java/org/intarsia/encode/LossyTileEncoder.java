package org.intarsia.encode;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.intarsia.container.Parts;
import org.intarsia.container.Section;
import org.intarsia.container.SideMaps;
import org.intarsia.encode.exact.ExactEncoder;
import org.intarsia.encode.lossy.LossyEncoders;
import org.intarsia.encode.quality.QualityScale;
import org.intarsia.picture.Area;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.region.Regions;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.Guide;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Tuning;
import org.jspecify.annotations.Nullable;

/** One tile of a lossy file: its exact parts, coded once, around samples that are coded at any price. */
final class LossyTileEncoder {
    private final Area area;
    private final int noData;
    private final SideMaps maps;
    private final LossyEncoder samples;
    private final List<Section> before = new ArrayList<>();
    private final List<Section> after = new ArrayList<>();

    LossyTileEncoder(
            Samples picture, Area area, Plan plan, Parts parts, QualityScale scale, boolean @Nullable [] unused) {
        Planes tile = picture.read(area);
        Planes colour = tile.slice(0, tile.layout().colourChannels());
        Planes labels = plan.labels() == null ? null : plan.labels().read(area);
        Planes missing = parts.hasHoles() ? SideMaps.findMissing(colour, parts.noData()) : null;
        Settings side = FileEncoder.sideSettings(plan);
        if (labels != null) {
            before.add(new Section(ExactEncoder.encode(labels, side)));
        }
        if (missing != null) {
            before.add(new Section(ExactEncoder.encode(missing, side)));
        }
        if (parts.separateAlpha()) {
            after.add(encodeAlpha(tile.slice(colour.channels(), tile.channels()), plan));
        }
        this.area = area;
        this.noData = parts.noData();
        this.maps = new SideMaps(labels, missing, unused);
        Guide guide = maps.guide(tile.layout());
        double[] importance = importance(labels, guide.regions(), plan, scale);
        this.samples =
                LossyEncoders.of(new LossyTile(colour, guide, importance, share(plan.settings(), picture, area)));
    }

    /** Returns the tile's sections, and lays what they decode to into the picture. */
    List<Section> encode(double lambda, Samples decoded) {
        CodedTile coded = samples.encode(lambda);
        decoded.write(maps.restoreMissing(coded.decoded(), noData), area.x(), area.y());
        List<Section> sections = new ArrayList<>(before);
        sections.add(new Section(coded));
        sections.addAll(after);
        return sections;
    }

    private static Section encodeAlpha(Planes alpha, Plan plan) {
        Settings settings = FileEncoder.sideSettings(plan);
        Section exact = new Section(ExactEncoder.encode(alpha, settings));
        if (plan.alphaQuality() == 0) {
            return exact;
        }
        double lambda = new QualityScale(Samples.of(alpha), Parts.NO_VALUE, Tuning.PSNR).lambda(plan.alphaQuality());
        Section lossy =
                new Section(LossyEncoders.of(new LossyTile(alpha, settings)).encode(lambda));
        return lossy.length() < exact.length() ? lossy : exact;
    }

    /** A tile gets its share, by area, of the regions asked for. The shares add up to the whole. */
    private static Settings share(Settings settings, Samples picture, Area area) {
        OptionalInt wanted = settings.integer(Settings.Option.REGIONS);
        if (wanted.isEmpty()) {
            return settings;
        }
        long pixels = picture.layout().pixels();
        long earlier = (long) area.y() * picture.layout().width() + (long) area.x() * area.height();
        long through = earlier + (long) area.width() * area.height();
        long share = wanted.getAsInt() * through / pixels - wanted.getAsInt() * earlier / pixels;
        return settings.with(Settings.Option.REGIONS, (int) Math.max(1, share));
    }

    private static double @Nullable [] importance(
            @Nullable Planes labels, @Nullable Regions regions, Plan plan, QualityScale scale) {
        if (labels == null || regions == null || plan.labelQualities().isEmpty()) {
            return null;
        }
        double usual = scale.lambda(plan.target().value());
        double[] importance = new double[regions.count()];
        int[] ids = regions.ids();
        for (int i = 0; i < ids.length; i++) {
            if (importance[ids[i]] == 0) {
                Integer quality = plan.labelQualities().get(labels.packed(i));
                importance[ids[i]] = quality == null ? 1 : usual / scale.lambda(quality);
            }
        }
        return importance;
    }
}
