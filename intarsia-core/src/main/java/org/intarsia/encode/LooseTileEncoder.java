package org.intarsia.encode;

import java.util.List;
import org.intarsia.container.Content;
import org.intarsia.container.Parts;
import org.intarsia.container.Section;
import org.intarsia.encode.exact.ExactEncoder;
import org.intarsia.encode.quality.QualityScale;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Codes one tile outside a file, for a packet: the sections that a file would have for it, with no header or checksum.
 * Both sides may know of pixels that are unused, on which a lossy coder then spends nothing.
 */
public record LooseTileEncoder(Plan plan) {
    public boolean isLossy() {
        return plan.target().isLossy();
    }

    /**
     * Returns the bytes, and the squared error of the used colour samples if the target is lossy.
     *
     * @param share the part of the picture that this is, and so of the regions asked for
     */
    public CodedFile encode(Samples tile, boolean @Nullable [] unused, double share, double lambda) {
        if (!isLossy()) {
            return new CodedFile(write(List.of(new Section(ExactEncoder.encode(tile.read(), plan.settings())))), 0);
        }
        Layout layout = tile.layout();
        Parts parts =
                new Parts(null, plan.settings().integer(Option.NO_DATA).orElse(Parts.NO_VALUE), layout.hasAlpha());
        Samples decoded = new Samples(parts.samplesOf(layout));
        List<Section> sections = FileEncoder.preamble(new Content(tile), parts);
        QualityScale scale = new QualityScale(tile, parts.noData(), Tuning.PSNR);
        sections.addAll(new LossyTileEncoder(tile, layout.area(), planFor(share), parts, scale, unused)
                .encode(lambda, decoded));
        return new CodedFile(write(sections), squaredError(tile, decoded, unused));
    }

    private Plan planFor(double share) {
        Settings settings = plan.settings();
        int regions = (int)
                Math.max(1, Math.round(share * settings.integer(Option.REGIONS).orElse(0)));
        return settings.has(Option.REGIONS) ? plan.with(plan.target(), settings.with(Option.REGIONS, regions)) : plan;
    }

    private static double squaredError(Samples tile, Samples decoded, boolean @Nullable [] unused) {
        int channels = decoded.layout().channels();
        long sum = 0;
        for (int pixel = 0; pixel < tile.layout().pixels(); pixel++) {
            for (int c = 0; c < channels && (unused == null || !unused[pixel]); c++) {
                long error = (long) tile.get(pixel * tile.layout().channels() + c) - decoded.get(pixel * channels + c);
                sum += error * error;
            }
        }
        return (double) sum;
    }

    private static byte[] write(List<Section> sections) {
        ByteSink sink = new ByteSink();
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            sink.writeByte(section.tag());
            if (i < sections.size() - 1) {
                sink.writeVarint(section.length());
            }
            sink.write(section.open().read(section.length()));
        }
        return sink.toArray();
    }
}
