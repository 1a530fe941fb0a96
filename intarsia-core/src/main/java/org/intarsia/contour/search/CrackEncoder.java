package org.intarsia.contour.search;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.contour.ContourCode;
import org.intarsia.contour.CrackSyntax;
import org.intarsia.contour.crack.CrackGrid;
import org.intarsia.contour.crack.Cracks;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;
import org.jspecify.annotations.Nullable;

/** Chooses among the exact codes, and writes cracks as {@link CrackSyntax} reads them. */
public final class CrackEncoder {

    /** From this effort on, the context code looks at its whole context for every decision. */
    private static final int CAREFUL_EFFORT = 6;

    /** From this effort on, AUTO tries the codes that seldom win. */
    private static final int THOROUGH_EFFORT = 8;

    /** One way to write the cracks; only the context code is hasty or has a grid. */
    private record Way(
            ContourCode code, boolean hasty, @Nullable CrackGrid grid) {}

    private CrackEncoder() {}

    /** Any code but POLYGON. */
    public static void write(BitCoder coder, Cracks cracks, ContourCode wanted, int effort) {
        List<Way> ways = new ArrayList<>();
        if (wanted == ContourCode.AUTO || wanted == ContourCode.CONTEXT) {
            ways.add(new Way(ContourCode.CONTEXT, effort < CAREFUL_EFFORT, null));
            CrackGrid grid = CrackGrid.of(cracks);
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

    private static void write(BitCoder coder, Cracks cracks, Way way) {
        CrackGrid grid = way.grid();
        CrackSyntax.codeName(coder, way.code());
        CrackSyntax.codeHasGrid(coder, way.code(), grid != null);
        Cracks truth = grid == null
                ? cracks
                : grid.code(coder, cracks.width(), cracks.height()).shrink(cracks);
        CrackSyntax.codeCracks(coder, way.code(), way.hasty(), truth, new Cracks(truth.width(), truth.height()));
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
}
