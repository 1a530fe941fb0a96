package org.intarsia.contour;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;

/** Cracks in one of the exact codes, behind its name, as part of a longer arithmetic code. */
public final class CrackSyntax {
    private static final int USUALLY = BitCoder.ONE - BitCoder.ONE / 32;

    /** From this effort on, AUTO tries the codes that seldom win. */
    private static final int THOROUGH_EFFORT = 8;

    private CrackSyntax() {}

    /** Any code but POLYGON. */
    public static void write(BitCoder coder, Cracks cracks, ContourCode wanted, int effort) {
        ContourCode code =
                wanted != ContourCode.AUTO ? wanted : effort < THOROUGH_EFFORT ? ContourCode.CONTEXT : smallest(cracks);
        code(coder, codeName(coder, code), cracks, new Cracks(cracks.width(), cracks.height()));
    }

    /** Reads which code follows. */
    public static ContourCode readName(BitCoder decoder) {
        return codeName(decoder, ContourCode.CONTEXT);
    }

    /** Reads what follows the name. */
    public static Cracks read(BitCoder decoder, ContourCode code, int width, int height) {
        Cracks known = new Cracks(width, height);
        code(decoder, code, known, known);
        return known;
    }

    private static ContourCode smallest(Cracks cracks) {
        ContourCode best = ContourCode.CONTEXT;
        double leastBits = Double.POSITIVE_INFINITY;
        for (ContourCode code : new ContourCode[] {ContourCode.CONTEXT, ContourCode.STROKE, ContourCode.CHAIN}) {
            BitPricer pricer = new BitPricer();
            write(pricer, cracks, code, 0);
            if (pricer.bits() < leastBits) {
                leastBits = pricer.bits();
                best = code;
            }
        }
        return best;
    }

    private static ContourCode codeName(BitCoder coder, ContourCode code) {
        if (coder.code(code == ContourCode.CONTEXT ? 1 : 0, USUALLY) == 1) {
            return ContourCode.CONTEXT;
        }
        return coder.code(code == ContourCode.STROKE ? 1 : 0, BitCoder.HALF) == 1
                ? ContourCode.STROKE
                : ContourCode.CHAIN;
    }

    private static void code(BitCoder coder, ContourCode code, Cracks truth, Cracks known) {
        if (code == ContourCode.CONTEXT) {
            ContextCode.fitted().code(coder, truth, known);
        } else if (code == ContourCode.STROKE) {
            new StrokeCode(coder, truth, known).code();
        } else {
            new ChainCode(coder, truth, known).code();
        }
    }
}
