package org.intarsia.encode;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.container.Container;
import org.intarsia.container.Content;
import org.intarsia.container.Header;
import org.intarsia.container.Parts;
import org.intarsia.container.Section;
import org.intarsia.container.SharedSections;
import org.intarsia.container.Tiling;
import org.intarsia.encode.exact.ExactEncoder;
import org.intarsia.encode.exact.TileSizeChooser;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Workers;

/** Turns a picture into a file. */
public final class FileEncoder {
    private FileEncoder() {}

    public static CodedFile encode(Content content, Plan plan, Workers workers) {
        return plan.target().isLossy()
                ? new LossyFileEncoder(content, plan, workers).encode()
                : encodeExact(content, plan, workers);
    }

    static CodedFile encodeExact(Content content, Plan plan, Workers workers) {
        Samples samples = content.samples();
        Samples labels = plan.labels();
        Layout layout = samples.layout();
        Header header = header(layout, plan, TileSizeChooser.tilePixels(samples, plan.settings()));
        List<List<Section>> tiles = workers.map(header.tiling().count(), index -> {
            Area area = header.tiling().tile(index);
            Section coded = new Section(ExactEncoder.encode(samples.crop(area), plan.settings()));
            return labels == null
                    ? List.of(coded)
                    : List.of(new Section(ExactEncoder.encode(labels.crop(area), sideSettings(plan))), coded);
        });
        List<Section> sections =
                preamble(content, new Parts(labels == null ? null : labels.layout(), Parts.NO_VALUE, false));
        tiles.forEach(sections::addAll);
        return new CodedFile(new Container(header, sections).write(), 0);
    }

    static Header header(Layout layout, Plan plan, int tilePixels) {
        return new Header(
                layout,
                plan.tileSide() > 0
                        ? Tiling.square(layout.width(), layout.height(), plan.tileSide())
                        : Tiling.balanced(layout.width(), layout.height(), tilePixels));
    }

    /** The settings of the maps that stay exact, whatever is asked for the samples. */
    static Settings sideSettings(Plan plan) {
        return Settings.DEFAULT.withEffort(plan.settings().effort());
    }

    /** The sections that describe the whole picture. */
    static List<Section> preamble(Content content, Parts parts) {
        List<Section> sections = new ArrayList<>();
        if (!parts.equals(Parts.PLAIN)) {
            sections.add(new Section(Section.PARTS, parts.write()));
        }
        sections.addAll(SharedSections.write(content.palette(), content.metadata()));
        return sections;
    }
}
