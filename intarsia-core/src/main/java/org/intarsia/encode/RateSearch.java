package org.intarsia.encode;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.intarsia.picture.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Finds the price of a bit at which a file meets its target. Size and error are close to powers of that price, so
 * secant steps on the logarithms arrive in a few trials. Only a file that was really made and measured is returned.
 */
public final class RateSearch {
    private static final int MAX_TRIALS = 14;
    private static final double ERROR_SLACK = 0.006;
    private static final double SIZE_SLACK = 0.012;
    private static final double ERROR_SLOPE = 0.65;
    private static final double BAND = 1.32;
    private static final double BAND_SLACK = 0.12;
    private static final int BAND_TRIALS = 7;
    private static final int PATIENT_TRIALS = 4;
    private static final int MOST_ERROR_SLACKS = 4;
    private static final double PROBING_SLACKS = 1.6;
    private static final int FEWEST_SIZE_PROBES = 12;
    private static final int MOST_SIZE_PROBES = 60;
    private static final int PROBED_PIXELS = 1 << 22;
    private static final double MAX_STEP = 5;
    private static final double NARROWEST_BRACKET = 0.006;
    private static final double NEAREST_PROBE = 0.0014;
    private static final double FARTHEST_PROBE = 0.07;

    /** Another trial must promise this many bytes, and this share of the file. */
    private static final double LEAST_BYTES = 2;

    private static final double LEAST_SHARE = 0.005;

    /** In a hurried search of regions, that share doubles with each trial after these. */
    private static final int EAGER_TRIALS = 3;

    /** Regions leave the error of a block coder at about this many times its price. */
    private static final double REGION_MARKUP = 12;

    /** The size of regions goes as about the fourth root of their error, so this much room is worth 1%. */
    private static final double REGION_SLACK = 0.045;

    /** Half a decibel, as the logarithm of a squared error. */
    private static final double WIDE_ROOM = 0.115;

    private final Layout layout;
    private final DoubleFunction<CodedFile> coder;
    private final double lowest;
    private final double highest;
    private double firstPrice = Double.NaN;
    private boolean regions;
    private Predicate<CodedFile> tooLarge = file -> false;
    private @Nullable CodedFile best;
    private @Nullable CodedFile latest;
    private double latestAt;
    private int smallest = Integer.MAX_VALUE;

    public RateSearch(Layout layout, DoubleFunction<CodedFile> coder) {
        this.layout = layout;
        this.coder = coder;
        this.lowest = StrictMath.log(0.01);
        this.highest = StrictMath.log(CodedFile.squaredErrorAt(0, layout));
    }

    /** Makes the first trial at a price that is known to be close. */
    public RateSearch startingAt(double price) {
        firstPrice = price;
        return this;
    }

    /**
     * Hurries a search for an error where regions are likely to win. Their trials are slow, above all at the low prices
     * that a guess for the block coder starts from, and their error leaps so that some targets are never met closely.
     */
    public RateSearch expectingRegions(boolean expected) {
        regions = expected;
        return this;
    }

    /** Ends a search for an error at the first file that misses it and is already too large to be of use. */
    public RateSearch givingUpAt(Predicate<CodedFile> test) {
        tooLarge = test;
        return this;
    }

    /** The price at which a typical picture has this PSNR, or this many bytes. */
    public static double likelyPrice(Layout layout, Target target) {
        if (target.kind() == Target.Kind.PSNR) {
            return 6 * (CodedFile.squaredErrorAt(target.value(), layout) / layout.pixels() / layout.colourChannels());
        }
        double unit = layout.maxValue() / 255.0;
        return 60 * unit * unit / StrictMath.pow(8.0 * target.value() / layout.pixels(), 1.5);
    }

    /** The smallest file found with at least this PSNR; none if the coder cannot get there. */
    public Optional<CodedFile> atLeast(double psnr) {
        double allowed = CodedFile.squaredErrorAt(psnr, layout);
        double at = clamp(start(Target.Kind.PSNR, psnr) + (regions ? StrictMath.log(REGION_MARKUP) : 0));
        run(new Goal(true, allowed, regions ? REGION_SLACK : ERROR_SLACK, ERROR_SLOPE), at, MAX_TRIALS);
        return Optional.ofNullable(best);
    }

    /**
     * A file whose squared error is within about a decibel of the aim. A guess that misses is only brought back to the
     * nearer end of that band, so that the result moves steadily with the aim. Where the error leaps over the band, as
     * when a picture's few regions merge, the file is one from before the leap.
     */
    public CodedFile near(double squaredError, double guess) {
        double at = clamp(StrictMath.log(regions ? REGION_MARKUP * guess : guess));
        CodedFile file = trialAt(at);
        // At the guess itself regions would do better than the whole band, so its finer end is the nearer.
        double aim = intoBand(regions ? 0 : file.squaredError(), squaredError);
        if (file.squaredError() == 0 || Math.abs(file.squaredError() / aim - 1) < BAND_SLACK / 2) {
            return file;
        }
        run(new Goal(true, aim * (1 + BAND_SLACK / 2), BAND_SLACK, ERROR_SLOPE), at, BAND_TRIALS);
        return best != null ? best : trialAt(latestAt);
    }

    /** Whether a squared error is more than about two decibels above the aim. */
    public static boolean isFarWorse(double found, double aim) {
        return found > aim * BAND * BAND;
    }

    /** The squared error nearest to the one found that lies within about a decibel of the aim. */
    public static double intoBand(double found, double aim) {
        return Math.max(aim / BAND, Math.min(aim * BAND, found));
    }

    /** The best picture found in at most this many bytes. */
    public CodedFile atMost(long bytes) {
        run(new Goal(false, (double) bytes, SIZE_SLACK, -0.5), start(Target.Kind.BYTES, (double) bytes), MAX_TRIALS);
        if (best == null) {
            throw new TooSmallException(bytes, smallest);
        }
        return best;
    }

    /** A bound on error or on size, and the usual slope of its logarithm against the price's. */
    private record Goal(boolean boundsError, double bound, double slack, double slope) {
        double bounded(CodedFile file) {
            return boundsError ? file.squaredError() : file.bytes().length;
        }

        boolean isMetClosely(CodedFile file, double slacks) {
            double ratio = bounded(file) / bound;
            return ratio <= 1 && (ratio >= 1 - slacks * slack || minimised(file) == 0);
        }

        double minimised(CodedFile file) {
            return boundsError ? file.bytes().length : file.squaredError();
        }
    }

    /** A trial's log price, and by how much its logarithm overshot the aim. */
    private record Point(double at, double excess, int bytes) {}

    private double start(Target.Kind kind, double value) {
        return clamp(
                StrictMath.log(Double.isNaN(firstPrice) ? likelyPrice(layout, new Target(kind, value)) : firstPrice));
    }

    private void run(Goal goal, double start, int trials) {
        Point within = null;
        Point beyond = null;
        Point previous = null;
        double safest = goal.boundsError() ? lowest : highest;
        double at = start;
        for (int trial = 1; trial <= trials; trial++) {
            CodedFile file = attempt(goal, at);
            double ratio = goal.bounded(file) / goal.bound();
            if (goal.isMetClosely(file, 1) || (best != null && goal.isMetClosely(best, slacksAt(goal, trial)))) {
                return;
            }
            if (goal.boundsError() && ratio > 1 && tooLarge.test(file)) {
                return;
            }
            Point point = new Point(at, StrictMath.log(Math.max(ratio, 1e-3)) + goal.slack() / 2, file.bytes().length);
            if (ratio <= 1) {
                within = point;
            } else {
                beyond = point;
            }
            if (goal.boundsError()
                    && (regions || goal.slack() == ERROR_SLACK)
                    && hasLittleToGain(goal, beyond, trial)) {
                return;
            }
            if (goal.boundsError() && regions && beyond == null && previous != null && isLevel(previous, point)) {
                return;
            }
            if (within != null && beyond != null) {
                if (Math.abs(within.at() - beyond.at()) < NARROWEST_BRACKET) {
                    probeAround(
                            goal,
                            at,
                            goal.boundsError() ? Math.min(regions ? 1 : trials, trials - trial) : sizeProbes());
                    return;
                }
                double share = within.excess() / (within.excess() - beyond.excess());
                double margin = trial <= 4 ? 0.02 : 0.25;
                at = within.at() + Math.max(margin, Math.min(1 - margin, share)) * (beyond.at() - within.at());
            } else {
                at = clamp(at + extrapolate(goal, previous, point));
                if (at == point.at()) {
                    return;
                }
            }
            previous = point;
        }
        if (best == null) {
            attempt(goal, safest);
        } else if (!goal.boundsError()) {
            probeAround(goal, at, sizeProbes());
        }
    }

    /**
     * Whether meeting a bound on error exactly would save next to nothing, by the line from the best file to one that
     * missed. A region coder's size hardly moves with its error, which jitters too much to be met closely.
     */
    private boolean hasLittleToGain(Goal goal, @Nullable Point missed, int trial) {
        if (best == null || missed == null) {
            return false;
        }
        double room = -StrictMath.log(Math.max(goal.bounded(best) / goal.bound(), 1e-3));
        int bytes = best.bytes().length;
        // Across a jump the line says nothing, and all the difference may yet be won.
        double share = room > WIDE_ROOM ? 1 : room / (room + missed.excess());
        int doublings = regions ? Math.max(0, trial - EAGER_TRIALS) : 0;
        return share * (bytes - missed.bytes()) <= Math.max(LEAST_BYTES, (1 << doublings) * LEAST_SHARE * bytes);
    }

    /** Whether the line through two files that both keep a bound on error promises next to nothing at the bound. */
    private static boolean isLevel(Point earlier, Point later) {
        double risen = later.excess() - earlier.excess();
        return risen > -later.excess() / 2
                && (earlier.bytes() - later.bytes()) * -later.excess() < risen * 2 * LEAST_SHARE * later.bytes();
    }

    /** An encoder's choices flip at random between close prices, so a neighbour of a jump may land where it does not. */
    private void probeAround(Goal goal, double jump, int trials) {
        for (int probe = 1; probe <= trials && best != null && !goal.isMetClosely(best, PROBING_SLACKS); probe++) {
            // Close together at first, where the curve may be steep, and then ever wider, to get past a real jump.
            int rank = (probe + 1) / 2;
            double share = (double) probe / trials;
            double distance = Math.max(NEAREST_PROBE * rank, FARTHEST_PROBE * share * share * share);
            attempt(goal, clamp(probe % 2 == 0 ? jump + distance : jump - distance));
        }
    }

    /** A small picture's size jitters most, and its trials cost least. */
    private int sizeProbes() {
        return Math.max(FEWEST_SIZE_PROBES, Math.min(MOST_SIZE_PROBES, PROBED_PIXELS / layout.pixels()));
    }

    /** A region coder's error jitters with the price, and a tenth of a decibel is not worth many more trials. */
    private static double slacksAt(Goal goal, int trial) {
        return goal.boundsError() && goal.slack() != REGION_SLACK
                ? Math.max(1, Math.min(MOST_ERROR_SLACKS, trial - PATIENT_TRIALS + 1))
                : 1;
    }

    private static double extrapolate(Goal goal, @Nullable Point previous, Point point) {
        double slope = goal.slope();
        if (previous != null) {
            double measured = (point.excess() - previous.excess()) / (point.at() - previous.at());
            slope *= Math.max(0.1, Math.min(3, measured / slope));
        }
        return Math.max(-MAX_STEP, Math.min(MAX_STEP, -point.excess() / slope));
    }

    private CodedFile attempt(Goal goal, double logPrice) {
        CodedFile file = trialAt(logPrice);
        smallest = Math.min(smallest, file.bytes().length);
        if (goal.bounded(file) <= goal.bound() && (best == null || goal.minimised(file) < goal.minimised(best))) {
            best = file;
        }
        return file;
    }

    private CodedFile trialAt(double logPrice) {
        if (latest == null || logPrice != latestAt) {
            latest = coder.apply(StrictMath.exp(logPrice));
            latestAt = logPrice;
        }
        return latest;
    }

    private double clamp(double logPrice) {
        return Math.max(lowest, Math.min(highest, logPrice));
    }
}
