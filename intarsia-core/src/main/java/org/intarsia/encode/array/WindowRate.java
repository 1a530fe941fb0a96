package org.intarsia.encode.array;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.intarsia.container.Section;
import org.intarsia.encode.CodedFile;
import org.intarsia.encode.RateSearch;
import org.intarsia.encode.Target;
import org.intarsia.encode.TooSmallException;
import org.intarsia.encode.array.LossyWindow.Coding;
import org.intarsia.encode.lossy.LossyEncoders;
import org.intarsia.picture.Layout;
import org.intarsia.tile.Workers;

/** Meets a target that is meant for a whole array. Each window gets its share, and what it leaves goes to the next. */
public final class WindowRate {
    /** Kept back for each set of channels that is still to come, which even an empty one needs. */
    private static final int LEAST_SET_BYTES = 40;

    /** The index's length and its count of frames grow with the file. */
    private static final int INDEX_GROWTH = 8;

    private static final double NEARLY_EXACT = 0.5;

    private final ArrayPlan plan;
    private final Target target;
    private final boolean probes;

    /** The bytes that each window took at one common price, if that is known. */
    private final List<Long> demands;

    private int windowsDone;
    private int chunksDone;
    private long pixelsDone;
    private long bytesSpent;
    private double squaredError;
    private double peakError;

    private WindowRate(ArrayPlan plan, boolean probes, List<Long> demands) {
        this.plan = plan;
        this.target = plan.plan().target();
        this.probes = probes;
        this.demands = demands;
    }

    public static WindowRate of(ArrayPlan plan) {
        return new WindowRate(plan, false, List.of());
    }

    /** For a first pass, which codes every window at one price to learn what each needs. */
    public static WindowRate probing(ArrayPlan plan) {
        return new WindowRate(plan, true, new ArrayList<>());
    }

    /** For the pass that follows this first one. */
    public WindowRate informed() {
        return new WindowRate(plan, false, demands);
    }

    double psnr() {
        return 10 * StrictMath.log10(peakError / squaredError);
    }

    /** @param allChunks those of the whole array, or 0 if that is not known yet */
    List<List<Section>> code(LossyWindow window, int allChunks, Workers workers) {
        peakError += CodedFile.squaredErrorAt(0, window.asPicture());
        Trials trials = new Trials(window, workers);
        Coding coding =
                switch (target.kind()) {
                    case QUALITY -> window.code(LossySet::atQuality, workers);
                    case PSNR -> atLeast(trials);
                    case BYTES -> probes ? probe(window, workers) : atMost(trials, allChunks);
                    case EXACT -> throw new IllegalStateException("not a lossy target");
                };
        windowsDone++;
        chunksDone += window.chunkCount();
        pixelsDone += window.pixels();
        bytesSpent += coding.file().bytes().length - window.fixedBytes();
        squaredError += coding.file().squaredError();
        return coding.chunks();
    }

    private Coding atLeast(Trials trials) {
        double allowed = peakError / StrictMath.pow(10, target.value() / 10) - squaredError;
        double psnr = CodedFile.psnrAt(allowed, trials.window.asPicture());
        return trials.search(search -> search.atLeast(psnr)).orElseGet(trials::exact);
    }

    private Coding probe(LossyWindow window, Workers workers) {
        Target share = new Target(Target.Kind.BYTES, target.value() * window.pixels() / allPixels());
        double price = RateSearch.likelyPrice(window.asPicture(), share);
        Coding coding = window.code(set -> set.at(price), workers);
        demands.add((long) coding.file().bytes().length - window.fixedBytes());
        return coding;
    }

    private Coding atMost(Trials trials, int allChunks) {
        LossyWindow window = trials.window;
        boolean whole = window.chunkCount() == allChunks;
        long total = (long) (plan.openEnded() ? target.value() * (pixelsDone + window.pixels()) : target.value());
        long left = total - bytesSpent - (whole ? 0 : INDEX_GROWTH);
        long share = whole || plan.openEnded() ? left : share(window, left, allChunks);
        boolean free = LossyEncoders.isFreeToChoose(plan.plan().settings());
        if (free && window.isFlat() && trials.exact().file().bytes().length <= share) {
            return trials.exact();
        }
        Coding found;
        try {
            found = trials.atMost(share);
        } catch (TooSmallException tooSmall) {
            if (whole) {
                throw tooSmall;
            }
            if (tooSmall.least() > left) {
                throw new IllegalArgumentException("the array does not fit in " + total + " bytes", tooSmall);
            }
            found = trials.atMost(tooSmall.least());
        }
        boolean nearlyExact =
                found.file().squaredError() < NEARLY_EXACT * window.asPicture().pixels();
        return free && nearlyExact && trials.exact().file().bytes().length <= share ? trials.exact() : found;
    }

    private long share(LossyWindow window, long left, int allChunks) {
        double fraction = demands.isEmpty()
                ? window.pixels() / (allPixels() - pixelsDone)
                : (double) demands.get(windowsDone)
                        / demands.stream()
                                .skip(windowsDone)
                                .mapToLong(Long::longValue)
                                .sum();
        long least = (long) LEAST_SET_BYTES * window.setsInChunk();
        long own = window.fixedBytes() + least * window.chunkCount();
        long spare = left - window.fixedBytes() - least * (allChunks - chunksDone);
        return Math.max(1, Math.min(left, own + (long) (spare * fraction)));
    }

    private double allPixels() {
        return (double) plan.shape().frames() * plan.shape().framePixels();
    }

    /** The codings of one window that a search tries. Their number is not known, so each shows as a share of what remains. */
    private static final class Trials {
        private final LossyWindow window;
        private final Workers workers;
        private double progress;

        Trials(LossyWindow window, Workers workers) {
            this.window = window;
            this.workers = workers;
        }

        Coding exact() {
            return next(LossySet::exact);
        }

        Coding atMost(long bytes) {
            return search(search -> Optional.of(search.atMost(Math.max(1, bytes))))
                    .orElseThrow();
        }

        Optional<Coding> search(Function<RateSearch, Optional<CodedFile>> goal) {
            IdentityHashMap<CodedFile, Coding> tried = new IdentityHashMap<>();
            Layout layout = window.asPicture();
            RateSearch search = new RateSearch(layout, price -> {
                Coding coding = next(set -> set.at(price));
                tried.put(coding.file(), coding);
                return coding.file();
            });
            return goal.apply(search).map(file -> Objects.requireNonNull(tried.get(file)));
        }

        private Coding next(Function<LossySet, LossySet.Coded> coder) {
            double from = progress;
            progress += (1 - progress) / 3;
            return window.code(coder, workers.between(from, progress));
        }
    }
}
