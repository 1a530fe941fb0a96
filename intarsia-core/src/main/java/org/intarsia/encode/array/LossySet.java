package org.intarsia.encode.array;

import java.util.List;
import java.util.Map;
import org.intarsia.array.ChannelSet;
import org.intarsia.array.Role;
import org.intarsia.array.ValueMap;
import org.intarsia.container.Content;
import org.intarsia.container.Section;
import org.intarsia.container.StoredFile;
import org.intarsia.encode.CodedFile;
import org.intarsia.encode.ExactAlternative;
import org.intarsia.encode.FileEncoder;
import org.intarsia.encode.LossyFileEncoder;
import org.intarsia.encode.Plan;
import org.intarsia.encode.Target;
import org.intarsia.encode.TuningChoice;
import org.intarsia.encode.lossy.LossyEncoders;
import org.intarsia.tile.Settings;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.Workers;
import org.jspecify.annotations.Nullable;

/** One set of a chunk's channels under a lossy target. It is coded as a picture of one tile would be, or exactly if that is smaller. */
final class LossySet {
    private final RawChunk chunk;
    private final ChannelSet set;
    private final Plan plan;
    private final boolean flat;
    private final boolean keepsAnalysis;
    private @Nullable LossyFileEncoder kept;
    private @Nullable Coded exact;

    /** Its sections, and the squared error of what is not alpha. */
    record Coded(List<Section> sections, double squaredError) {
        static Coded of(CodedFile file) {
            return new Coded(StoredFile.of(file.bytes()).sections(), file.squaredError());
        }

        long bytes() {
            return sections.stream().mapToLong(Section::storedLength).sum();
        }
    }

    LossySet(RawChunk chunk, ChannelSet set, Plan whole, boolean flat, boolean keepsAnalysis) {
        this.chunk = chunk;
        this.set = set;
        this.flat = flat;
        this.keepsAnalysis = keepsAnalysis;
        Settings settings = new SetEncoder(chunk, set).onSamples(whole.settings(), ValueMap.direct(chunk.shape()));
        Plan own = new Plan(whole.target(), settings, null, Map.of(), whole.alphaQuality(), TileDecoder.MAX_SIDE);
        // Grey frames are more often a scan or a measurement than a film.
        boolean rgb = set.role() == Role.COLOUR && set.measuredCount() == 3;
        this.plan = rgb ? TuningChoice.settle(own, chunk.direct(set)) : own;
    }

    Coded atQuality() {
        return set.role() == Role.ALPHA
                ? alpha()
                : orExact(Coded.of(FileEncoder.encode(content(), plan, Workers.SERIAL)));
    }

    Coded at(double lambda) {
        if (set.role() == Role.ALPHA) {
            return alpha();
        }
        LossyFileEncoder encoder = kept != null ? kept : new LossyFileEncoder(content(), plan, Workers.SERIAL);
        kept = keepsAnalysis ? encoder : null;
        return orExact(Coded.of(encoder.trial(lambda, Workers.SERIAL)));
    }

    Coded exact() {
        if (exact == null) {
            Settings settings = Settings.DEFAULT.withEffort(plan.settings().effort());
            exact = new Coded(new SetEncoder(chunk, set).encode(settings), 0);
        }
        return exact;
    }

    private Coded alpha() {
        if (plan.alphaQuality() == 0) {
            return exact();
        }
        Settings settings = Settings.DEFAULT.withEffort(plan.settings().effort());
        Plan own = plan.with(new Target(Target.Kind.QUALITY, plan.alphaQuality()), settings);
        return new Coded(
                Coded.of(FileEncoder.encode(content(), own, Workers.SERIAL)).sections(), 0);
    }

    private Coded orExact(Coded lossy) {
        boolean mayWin = flat
                ? LossyEncoders.isFreeToChoose(plan.settings())
                : ExactAlternative.mayFitIn(lossy.bytes(), chunk.direct(set), plan);
        return mayWin && exact().bytes() <= lossy.bytes() ? exact() : lossy;
    }

    private Content content() {
        return new Content(chunk.direct(set));
    }
}
