package org.intarsia.encode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.intarsia.container.Container;
import org.intarsia.container.Content;
import org.intarsia.container.Header;
import org.intarsia.container.Parts;
import org.intarsia.container.Seams;
import org.intarsia.container.Section;
import org.intarsia.encode.lossy.LossyEncoders;
import org.intarsia.encode.quality.QualityScale;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Tuning;
import org.intarsia.tile.Workers;

/** Codes all tiles at one price for a bit, and finds the price that meets the target. */
public final class LossyFileEncoder {
    /** Contours gain from large tiles; colour, at three times the work, gains more from sharing it out. */
    private static final int GREY_TILE_PIXELS = 1_600_000;

    private static final int COLOUR_TILE_PIXELS = 1 << 20;

    /** In a file this small, the tiles' own headers would take most of the bytes. */
    private static final int PREVIEW_PIXELS_PER_BYTE = 2000;

    private static final int PREVIEW_TILE_PIXELS = 3_400_000;

    /** Above this size a tile's analysis is redone in each trial instead of kept, which bounds memory. */
    private static final int KEPT_PIXELS = 2 * GREY_TILE_PIXELS;

    private final Content content;
    private final Plan plan;
    private final Workers workers;
    private final Header header;
    private final Parts parts;
    private final List<Section> preamble;
    private final QualityScale scale;
    private final Map<Integer, LossyTileEncoder> kept = new ConcurrentHashMap<>();
    private double progress;

    public LossyFileEncoder(Content content, Plan plan, Workers workers) {
        Layout layout = content.samples().layout();
        Samples labels = plan.labels();
        int noData = plan.settings().integer(Settings.Option.NO_DATA).orElse(Parts.NO_VALUE);
        this.content = content;
        this.plan = plan;
        this.workers = workers;
        this.header = FileEncoder.header(layout, plan, tilePixels(layout, plan.target()));
        this.parts = new Parts(labels == null ? null : labels.layout(), noData, layout.hasAlpha());
        this.preamble = FileEncoder.preamble(content, parts);
        this.scale = new QualityScale(content.samples(), noData, Tuning.of(plan.settings()));
    }

    private static int tilePixels(Layout layout, Target target) {
        if (target.kind() == Target.Kind.BYTES && target.value() * PREVIEW_PIXELS_PER_BYTE < layout.pixels()) {
            return PREVIEW_TILE_PIXELS;
        }
        return layout.colourChannels() == 1 ? GREY_TILE_PIXELS : COLOUR_TILE_PIXELS;
    }

    CodedFile encode() {
        ExactAlternative exact = new ExactAlternative(
                content.samples(), plan, () -> FileEncoder.encodeExact(content, plan.exact(), nextWorkers()));
        CodedFile found = exact.or(() -> search(exact));
        workers.progress().accept(1);
        return found;
    }

    private CodedFile search(ExactAlternative exact) {
        Target target = plan.target();
        RateSearch search = new RateSearch(header.layout(), lambda -> trial(lambda, nextWorkers()))
                .expectingRegions(LossyEncoders.hurriesRegions(
                        content.samples(), header.tiling().tile(0), plan.settings()))
                .givingUpAt(file -> exact.fitsIn(file.bytes().length));
        return switch (target.kind()) {
            case QUALITY -> atQuality(target.value(), search);
            case PSNR -> atLeast(target.value(), search).orElseGet(exact::file);
            case BYTES -> search.atMost((long) target.value());
            case EXACT -> throw new IllegalStateException("not a lossy target");
        };
    }

    private Optional<CodedFile> atLeast(double psnr, RateSearch search) {
        double meanError =
                CodedFile.squaredErrorAt(psnr, header.layout().withSize(1, 1).withChannels(1));
        return search.startingAt(scale.lambdaForError(meanError)).atLeast(psnr);
    }

    /** The model is good for photographs, which so take one trial. Other pictures are searched back to near JPEG's error. */
    private CodedFile atQuality(double quality, RateSearch search) {
        Layout layout = header.layout();
        double lambda = scale.lambda(quality);
        if (!plan.labelQualities().isEmpty() || !LossyEncoders.isFreeToChoose(plan.settings())) {
            return trial(lambda, nextWorkers());
        }
        return search.near(scale.meanError(quality) * layout.pixels() * layout.colourChannels(), lambda);
    }

    /** The number of trials is not known beforehand, so each is shown as a share of what remains. */
    private Workers nextWorkers() {
        double from = progress;
        progress += (1 - progress) / 3;
        return workers.between(from, progress);
    }

    /** The file at one price for a bit. */
    public CodedFile trial(double lambda, Workers trialWorkers) {
        Samples decoded = new Samples(parts.samplesOf(header.layout()));
        List<List<Section>> tiles = trialWorkers.map(
                header.tiling().count(), index -> tileEncoder(index).encode(lambda, decoded));
        List<Section> sections = new ArrayList<>(preamble);
        Seams seams = Seams.forPrice(header, lambda);
        // Measured values beside holes, and regions of their own quality, are left as their tiles made them.
        if (tiles.size() > 1 && seams.threshold() > 0 && !parts.hasHoles() && plan.labels() == null) {
            ByteSink sink = new ByteSink();
            sink.writeVarint(seams.threshold());
            sections.add(new Section(Section.SEAMS, sink.toArray()));
            seams.hide(decoded, header.layout().area());
        }
        tiles.forEach(sections::addAll);
        return new CodedFile(new Container(header, sections).write(), squaredError(decoded));
    }

    private LossyTileEncoder tileEncoder(int index) {
        LossyTileEncoder encoder = kept.get(index);
        if (encoder == null) {
            encoder = new LossyTileEncoder(content.samples(), header.tiling().tile(index), plan, parts, scale, null);
            if (header.layout().pixels() <= KEPT_PIXELS) {
                kept.put(index, encoder);
            }
        }
        return encoder;
    }

    private double squaredError(Samples decoded) {
        Layout layout = decoded.layout();
        double sum = 0;
        for (int y = 0; y < layout.height(); y++) {
            Area row = new Area(0, y, layout.width(), 1);
            sum += (double) decoded.read(row).squaredError(content.samples().read(row));
        }
        return sum;
    }
}
