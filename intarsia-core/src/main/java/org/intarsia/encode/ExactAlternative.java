package org.intarsia.encode;

import java.util.function.Supplier;
import org.intarsia.coder.labels.search.LabelDetector;
import org.intarsia.encode.lossy.LossyEncoders;
import org.intarsia.encode.quality.PhotographDetector;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a lossy file from being larger than the exact one. The exact file is only made where it may be the smaller, so
 * a photograph at an ordinary quality does not wait for it. A method that the user names is left alone.
 */
public final class ExactAlternative {
    /** The exact file is made once a lossy one reaches this share of its estimated size. */
    private static final double MARGIN = 0.4;

    /** The same for a photograph, whose estimate is close. */
    private static final double PHOTOGRAPH_MARGIN = 0.6;

    /** Below this many bytes, headers and models that have yet to learn decide, and the estimate knows neither. */
    private static final int SMALL_FILE = 256;

    private static final int SURVEYED_PIXELS = 1 << 20;

    private final Samples samples;
    private final Plan plan;
    private final Supplier<CodedFile> coder;
    private @Nullable CodedFile exact;
    private boolean won;

    public ExactAlternative(Samples samples, Plan plan, Supplier<CodedFile> coder) {
        this.samples = samples;
        this.plan = plan;
        this.coder = coder;
    }

    /** Whether an exact coding of these samples may take no more than this. */
    public static boolean mayFitIn(long bytes, Samples samples, Plan plan) {
        double margin = PhotographDetector.isPhotograph(samples) ? PHOTOGRAPH_MARGIN : MARGIN;
        long limit = (long) Math.max(SMALL_FILE, Math.min(bytes, Integer.MAX_VALUE) / margin);
        return LossyEncoders.isFreeToChoose(plan.settings())
                && (!ExactSizeEstimate.exceeds(samples, limit) || looksLikeLabels(samples));
    }

    /** The label coder follows straight contours for next to nothing, which no count of pixels foresees. */
    private static boolean looksLikeLabels(Samples samples) {
        Layout layout = samples.layout();
        int width = Math.min(layout.width(), SURVEYED_PIXELS);
        int height = Math.min(layout.height(), SURVEYED_PIXELS / width);
        return LabelDetector.of(samples.read(new Area(0, (layout.height() - height) / 2, width, height)))
                .looksLikeLabels();
    }

    /** The exact file if it meets a byte target or is no larger than the lossy one, and else that. */
    public CodedFile or(Supplier<CodedFile> lossy) {
        Target target = plan.target();
        if (target.kind() == Target.Kind.BYTES) {
            won = fitsIn((long) target.value());
            return won ? file() : lossy.get();
        }
        CodedFile found = lossy.get();
        won = fitsIn(found.bytes().length);
        return won ? file() : found;
    }

    /** Whether {@link #or} gave the exact file. */
    public boolean won() {
        return won;
    }

    boolean fitsIn(long bytes) {
        return (exact != null || mayFitIn(bytes, samples, plan)) && file().bytes().length <= bytes;
    }

    CodedFile file() {
        if (exact == null) {
            exact = coder.get();
        }
        return exact;
    }
}
