package org.intarsia.imageio.common;

import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Resolution;
import org.intarsia.Resolution.Unit;

/** A resolution in the whole numbers that PNG, JPEG and BMP store. */
public record WholeResolution(int x, int y, Unit unit) {
    /** Rounding by less than this share goes unsaid: 72 to the inch is no whole number to the metre. */
    private static final double SLIGHT = 1e-3;

    /** The nearest that a format holds in one of its units, with numbers of at most {@code most}. */
    public static Optional<WholeResolution> of(
            Metadata metadata, int most, String format, Consumer<Notice> notices, Unit... units) {
        Optional<Resolution> stated = metadata.resolution();
        if (stated.isEmpty()) {
            return Optional.empty();
        }
        WholeResolution best = null;
        double least = 1;
        for (Unit unit : units) {
            Resolution exact = stated.get().in(unit);
            long x = Math.round(exact.x());
            long y = Math.round(exact.y());
            double error = Math.max(Math.abs((double) x / exact.x() - 1), Math.abs((double) y / exact.y() - 1));
            if (exact.unit() == unit && Math.max(x, y) <= most && error < least) {
                best = new WholeResolution((int) x, (int) y, unit);
                least = error;
            }
        }
        String subject = Kind.RESOLUTION.subject();
        if (best == null) {
            notices.accept(Notice.dropped(subject, format + " cannot hold its numbers or its unit"));
        } else if (least > SLIGHT) {
            notices.accept(Notice.converted(subject, "whole numbers, as " + format + " has them"));
        }
        return Optional.ofNullable(best);
    }
}
