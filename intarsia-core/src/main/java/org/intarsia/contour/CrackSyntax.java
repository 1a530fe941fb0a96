package org.intarsia.contour;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;
import org.jspecify.annotations.Nullable;

/** Cracks in one of the exact codes, behind its name, as part of a longer arithmetic code. */
public final class CrackSyntax {
    private static final int USUALLY = BitCoder.ONE - BitCoder.ONE / 32;

    /** From this effort on, the context code looks at its whole context for every decision. */
    private static final int CAREFUL_EFFORT = 6;

    /** From this effort on, AUTO tries the codes that seldom win. */
    private static final int THOROUGH_EFFORT = 8;

    /** One way to write the cracks; only the context code is hasty or has a grid. */
    private record Way(
            ContourCode code, boolean hasty, @Nullable Grid grid) {}

    private CrackSyntax() {}

    /** Any code but POLYGON. */
    public static void write(BitCoder coder, Cracks cracks, ContourCode wanted, int effort) {
        List<Way> ways = new ArrayList<>();
        if (wanted == ContourCode.AUTO || wanted == ContourCode.CONTEXT) {
            ways.add(new Way(ContourCode.CONTEXT, effort < CAREFUL_EFFORT, null));
            Grid grid = Grid.of(cracks);
            if (grid.looksScaled()) {
                ways.add(new Way(ContourCode.CONTEXT, effort < CAREFUL_EFFORT, grid));
            }
        }
        for (ContourCode code : List.of(ContourCode.STROKE, ContourCode.CHAIN)) {
            if (wanted == code || (wanted == ContourCode.AUTO && effort >= THOROUGH_EFFORT)) {
                ways.add(new Way(code, false, null));
            }
        }
        write(coder, cracks, ways.size() == 1 ? ways.get(0) : shortest(cracks, ways));
    }

    /** Reads which code follows. */
    public static ContourCode readName(BitCoder decoder) {
        return codeName(decoder, ContourCode.CONTEXT);
    }

    /** Reads what follows the name. */
    public static Cracks read(BitCoder decoder, ContourCode code, int width, int height) {
        Grid grid = codeHasGrid(decoder, code, false) ? Grid.read(decoder, width, height) : null;
        Cracks known = grid == null
                ? new Cracks(width, height)
                : new Cracks(grid.columns().cells(), grid.rows().cells());
        codeCracks(decoder, code, false, known, known);
        return grid == null ? known : grid.enlarge(known);
    }

    private static void write(BitCoder coder, Cracks cracks, Way way) {
        Grid grid = way.grid();
        codeName(coder, way.code());
        codeHasGrid(coder, way.code(), grid != null);
        Cracks truth = grid == null
                ? cracks
                : grid.code(coder, cracks.width(), cracks.height()).shrink(cracks);
        codeCracks(coder, way.code(), way.hasty(), truth, new Cracks(truth.width(), truth.height()));
    }

    private static Way shortest(Cracks cracks, List<Way> ways) {
        Way best = ways.get(0);
        double leastBits = Double.POSITIVE_INFINITY;
        for (Way way : ways) {
            BitPricer pricer = new BitPricer();
            write(pricer, cracks, way);
            if (pricer.bits() < leastBits) {
                leastBits = pricer.bits();
                best = way;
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

    private static boolean codeHasGrid(BitCoder coder, ContourCode code, boolean hasGrid) {
        return code == ContourCode.CONTEXT && coder.code(hasGrid ? 0 : 1, USUALLY) == 0;
    }

    private static void codeCracks(BitCoder coder, ContourCode code, boolean hasty, Cracks truth, Cracks known) {
        if (code == ContourCode.CONTEXT) {
            ContextCode.fitted(coder.code(hasty ? 1 : 0, BitCoder.HALF) == 1).code(coder, truth, known);
        } else if (code == ContourCode.STROKE) {
            new StrokeCode(coder, truth, known).code();
        } else {
            new ChainCode(coder, truth, known).code();
        }
    }
}
