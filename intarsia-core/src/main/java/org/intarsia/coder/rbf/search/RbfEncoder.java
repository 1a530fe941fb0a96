package org.intarsia.coder.rbf.search;

import org.intarsia.coder.rbf.Pass;
import org.intarsia.coder.rbf.RadialKernel;
import org.intarsia.coder.rbf.RbfHeader;
import org.intarsia.coder.rbf.RbfSyntax;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/** Codes a tile from coarse to fine, exactly or within {@link Option#MAX_ERROR}. */
public final class RbfEncoder {
    private static final int DEFAULT_WINDOW = 5;

    private RbfEncoder() {}

    public static CodedTile encode(Planes tile, Settings settings) {
        Layout layout = tile.layout();
        if (layout.bits() > 16) {
            throw new IllegalArgumentException("method rbf takes samples of up to 16 bits, not " + layout.bits());
        }
        RadialKernel kernel = settings.get(RadialKernel.OPTION).orElse(RadialKernel.QUADRATIC);
        RbfHeader header = new RbfHeader(
                kernel,
                StencilSolver.solve(
                        settings.integer(Option.WINDOW).orElse(DEFAULT_WINDOW),
                        kernel,
                        settings.get(SolverFamily.OPTION).orElse(SolverFamily.LU)),
                Math.min(layout.maxValue(), settings.integer(Option.MAX_ERROR).orElse(0)),
                settings.integer(Option.NO_DATA).orElse(Pass.NONE));
        ArithmeticEncoder coder = new ArithmeticEncoder();
        header.write(coder, layout);
        Planes decoded = tile.copy();
        RbfSyntax.code(coder, header, decoded);
        return new CodedTile(CoderId.RBF, coder.finish(), decoded);
    }
}
