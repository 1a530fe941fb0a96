package org.intarsia.packet.search;

import java.util.Map;
import org.intarsia.container.Content;
import org.intarsia.encode.FileEncoder;
import org.intarsia.encode.Plan;
import org.intarsia.encode.Target;
import org.intarsia.encode.TooSmallException;
import org.intarsia.packet.Reduction;
import org.intarsia.packet.Scheme;
import org.intarsia.packet.SharedBlock;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.Workers;

/** Codes the coarse picture that stands in for lost pieces, in whatever room the pieces have left. */
final class BaseEncoder {
    /** A lossy base is reduced until it has this many bits for each of its pixels. */
    private static final double LEAST_BITS_PER_PIXEL = 0.12;

    private static final int ALPHA_QUALITY = 5;

    private final Content content;
    private final Settings settings;
    private final boolean lossy;
    private final Workers workers;
    private final Reduction onePixel;
    private final SharedBlock least;

    /** Takes the rest of the shared block, which has no base yet. */
    BaseEncoder(Content content, Plan plan, Scheme scheme, SharedBlock rest, Workers workers) {
        this.content = content;
        this.workers = workers;
        settings = plan.settings().only(Option.NO_DATA, Option.MAX_ERROR);
        lossy = scheme.continuous() || plan.target().isLossy();
        onePixel = Reduction.toAtMost(scheme.layout(), 1, scheme.continuous());
        least = rest.withBase(onePixel.shift(), encode(onePixel, new Plan(Target.EXACT, settings)));
    }

    /** The length of the shared block with the least base. */
    int leastLength() {
        return least.write().length;
    }

    /** The shared block with the best base for which it is no longer than this. */
    SharedBlock within(int length) {
        int bytes = length - least.overhead();
        return lossy ? lossyWithin(bytes) : exactWithin(bytes);
    }

    private SharedBlock lossyWithin(int bytes) {
        Target target = new Target(Target.Kind.BYTES, bytes);
        Plan plan = new Plan(target, settings.only(Option.NO_DATA), null, Map.of(), ALPHA_QUALITY, 0);
        double bits = (double) Byte.SIZE * (bytes - least.base().length);
        for (int shift = 0; shift < onePixel.shift(); shift++) {
            Reduction reduction = onePixel.withShift(shift);
            if (bits >= LEAST_BITS_PER_PIXEL * reduction.reduced().pixels()) {
                try {
                    return least.withBase(shift, encode(reduction, plan));
                } catch (TooSmallException exactMapsTakeTooMuch) {
                    // Those of a smaller picture take less.
                }
            }
        }
        return least;
    }

    private SharedBlock exactWithin(int bytes) {
        SharedBlock best = least;
        for (int shift = onePixel.shift() - 1; shift >= 0; shift--) {
            byte[] base = encode(onePixel.withShift(shift), new Plan(Target.EXACT, settings));
            if (base.length > bytes) {
                break;
            }
            best = least.withBase(shift, base);
        }
        return best;
    }

    private byte[] encode(Reduction reduction, Plan plan) {
        Content reduced = new Content(reduction.reduce(content.samples()), content.palette(), content.metadata());
        return FileEncoder.encode(reduced, plan, workers).bytes();
    }
}
