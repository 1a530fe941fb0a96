package org.intarsia.contour;

import org.intarsia.contour.chain.ChainCode;
import org.intarsia.contour.context.ContextCode;
import org.intarsia.contour.crack.CrackGrid;
import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.stroke.StrokeCode;
import org.intarsia.entropy.BitCoder;

/** Cracks in one of the exact codes, behind its name, as part of a longer arithmetic code. */
public final class CrackSyntax {
    private static final int USUALLY = BitCoder.ONE - BitCoder.ONE / 32;

    private CrackSyntax() {}

    /** Reads which code follows. */
    public static ContourCode readName(BitCoder decoder) {
        return codeName(decoder, ContourCode.CONTEXT);
    }

    /** Reads what follows the name. */
    public static Cracks read(BitCoder decoder, ContourCode code, int width, int height) {
        CrackGrid grid = codeHasGrid(decoder, code, false) ? CrackGrid.read(decoder, width, height) : null;
        Cracks known = grid == null
                ? new Cracks(width, height)
                : new Cracks(grid.columns().cells(), grid.rows().cells());
        codeCracks(decoder, code, false, known, known);
        return grid == null ? known : grid.enlarge(known);
    }

    public static ContourCode codeName(BitCoder coder, ContourCode code) {
        if (coder.code(code == ContourCode.CONTEXT ? 1 : 0, USUALLY) == 1) {
            return ContourCode.CONTEXT;
        }
        return coder.code(code == ContourCode.STROKE ? 1 : 0, BitCoder.HALF) == 1
                ? ContourCode.STROKE
                : ContourCode.CHAIN;
    }

    public static boolean codeHasGrid(BitCoder coder, ContourCode code, boolean hasGrid) {
        return code == ContourCode.CONTEXT && coder.code(hasGrid ? 0 : 1, USUALLY) == 0;
    }

    public static void codeCracks(BitCoder coder, ContourCode code, boolean hasty, Cracks truth, Cracks known) {
        if (code == ContourCode.CONTEXT) {
            ContextCode.fitted(coder.code(hasty ? 1 : 0, BitCoder.HALF) == 1).code(coder, truth, known);
        } else if (code == ContourCode.STROKE) {
            new StrokeCode(coder, truth, known).code();
        } else {
            new ChainCode(coder, truth, known).code();
        }
    }
}
