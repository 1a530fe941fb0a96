package org.intarsia.container;

import java.util.List;
import org.intarsia.entropy.BadDataException;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.jspecify.annotations.Nullable;

/** The sections of one tile, and how their parts fit together. */
public record TileSections(Layout layout, Parts parts, List<Section> sections, boolean @Nullable [] unused) {
    /** Throws unless the sections are those of one tile. */
    public static void check(List<Section> sections, Parts parts) {
        for (Section section : sections) {
            if (section.tag() >= Section.PALETTE) {
                throw section.unexpected();
            }
        }
        BadDataException.require(sections.size() == parts.count(), "it has the wrong number of tiles");
    }

    /** A tile of one part goes straight into a picture's storage. */
    public Samples decodeSamples(int scale) {
        return scale == 1 && parts.equals(Parts.PLAIN) && unused == null
                ? decoder(samples()).decodeSamples(samples().open(), layout, Guide.NONE)
                : Samples.of(decode(scale));
    }

    Planes decode(int scale) {
        SideMaps maps = sideMaps();
        Section section = samples();
        Layout samplesLayout = parts.samplesOf(layout);
        Planes planes;
        if (scale > 1 && !parts.hasHoles()) {
            planes = decoder(section).preview(section.open(), samplesLayout, maps.guide(layout), scale);
        } else {
            planes = maps.restoreMissing(
                    decoder(section).decode(section.open(), samplesLayout, maps.guide(layout)), parts.noData());
            planes = scale > 1 ? planes.subsample(scale) : planes;
        }
        if (!parts.separateAlpha()) {
            return planes;
        }
        Planes alpha = decodeAlone(sections.get(sections.size() - 1), layout.withChannels(1));
        return planes.join(scale > 1 ? alpha.subsample(scale) : alpha);
    }

    @Nullable
    Planes labels() {
        Layout labels = parts.labels();
        return labels == null ? null : decodeAlone(sections.get(0), labels.withSize(layout.width(), layout.height()));
    }

    public void describe(FileReport survey) {
        if (parts.labels() != null) {
            survey.layer(Layer.PARTITION, sections.get(0).length());
        }
        if (parts.hasHoles()) {
            survey.layer(Layer.NO_DATA, missing().length());
        }
        if (parts.separateAlpha()) {
            survey.layer(Layer.ALPHA, sections.get(sections.size() - 1).length());
        }
        Section section = samples();
        survey.choice("coder", Decoders.byTag(section.tag()).label());
        decoder(section)
                .describe(section.open(), parts.samplesOf(layout), sideMaps().guide(layout), survey);
    }

    private SideMaps sideMaps() {
        Planes missing =
                parts.hasHoles() ? decodeAlone(missing(), SideMaps.missingLayout(parts.samplesOf(layout))) : null;
        return new SideMaps(labels(), missing, unused);
    }

    private Section missing() {
        return sections.get(parts.labels() == null ? 0 : 1);
    }

    private Section samples() {
        return sections.get(sections.size() - (parts.separateAlpha() ? 2 : 1));
    }

    private static Planes decodeAlone(Section section, Layout layout) {
        return decoder(section).decode(section.open(), layout, Guide.NONE);
    }

    private static TileDecoder decoder(Section section) {
        return Decoders.of(Decoders.byTag(section.tag()));
    }
}
