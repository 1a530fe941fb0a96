package org.intarsia.bench.papers;

import java.util.List;
import java.util.Locale;
import org.intarsia.Picture;
import org.intarsia.coder.rbf.RadialKernel;
import org.intarsia.coder.rbf.search.SolverFamily;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/**
 * Tables 3 to 6 of Lipuš et al. on one picture: the time and the residuals of interpolation. The published figures come
 * in the order of our solvers and kernels.
 *
 * @param bySolver table 4, if it is of this picture
 */
record LipusTables(
        String file, List<Integer> times, List<RbfResiduals> bySolver, String kernelTable, List<RbfResiduals> byKernel)
        implements Experiment {
    static final LipusTables LENA = new LipusTables(
            "lena512-rgb.png",
            List.of(308, 458, 599, 664, 321, 681, 244, 301),
            List.of(),
            "5",
            List.of(
                    new RbfResiduals(59_028, 389_878, 4.13),
                    new RbfResiduals(58_225, 386_688, 4.14),
                    new RbfResiduals(57_503, 384_793, 4.15),
                    new RbfResiduals(56_780, 381_605, 4.18),
                    new RbfResiduals(58_187, 386_922, 4.14),
                    new RbfResiduals(59_020, 389_877, 4.13)));

    static final LipusTables PEPPERS = new LipusTables(
            "peppers512-rgb.png",
            List.of(312, 510, 591, 659, 313, 677, 242, 295),
            List.of(
                    new RbfResiduals(51_626, 322_853, 4.13),
                    new RbfResiduals(51_614, 322_849, 4.13),
                    new RbfResiduals(51_613, 322_853, 4.13),
                    new RbfResiduals(51_619, 322_853, 4.13),
                    new RbfResiduals(51_626, 322_853, 4.13),
                    new RbfResiduals(51_619, 322_853, 4.13),
                    new RbfResiduals(51_022, 322_390, 4.19),
                    new RbfResiduals(51_607, 322_847, 4.13)),
            "6",
            List.of(
                    new RbfResiduals(51_626, 322_853, 4.42),
                    new RbfResiduals(50_435, 318_079, 4.49),
                    new RbfResiduals(50_290, 316_740, 4.51),
                    new RbfResiduals(49_677, 314_050, 4.52),
                    new RbfResiduals(50_503, 318_483, 4.49),
                    new RbfResiduals(51_616, 322_846, 4.42)));

    private static final List<SolverFamily> SOLVERS = List.of(SolverFamily.values());
    private static final List<RadialKernel> KERNELS = List.of(RadialKernel.values());
    private static final Layout LAYOUT = new Layout(512, 512, 3, 8);

    /** A figure this close to the published one, or better, reproduces it. */
    private static final double MARGIN = 0.03;

    @Override
    public String paper() {
        return "lipus";
    }

    @Override
    public List<Comparison> run(Picture picture) {
        Planes planes = Experiment.planesOf(picture);
        if (!planes.layout().equals(LAYOUT)) {
            throw new IllegalArgumentException("the paper's picture is 512x512 8-bit RGB");
        }
        Comparison kernels = residualTable(
                kernelTable, "kernel", "Our passes work on the true diagonal lattice, where theirs pack the rows.");
        for (int i = 0; i < KERNELS.size(); i++) {
            compare(kernels, KERNELS.get(i), byKernel.get(i), RbfResiduals.of(planes, KERNELS.get(i), SolverFamily.LU));
        }
        Comparison timing = new Comparison(
                "Lipuš et al., table 3, on " + file,
                "Milliseconds to interpolate, on different machines. Their ranking does not reproduce: we solve once for"
                        + " all pixels, so the solver hardly matters. Our svd stands for their complete orthogonal"
                        + " decomposition.",
                "solver",
                "published",
                "ours");
        Comparison solvers = residualTable(
                "4",
                "solver",
                "The linear kernel. The paper heads this table Lena, but its counts are those of Peppers.");
        for (int i = 0; i < SOLVERS.size(); i++) {
            long start = System.nanoTime();
            RbfResiduals ours = RbfResiduals.of(planes, RadialKernel.LINEAR, SOLVERS.get(i));
            long time = (System.nanoTime() - start) / 1_000_000;
            timing.addIncomparable(name(SOLVERS.get(i)), times.get(i), time);
            if (!bySolver.isEmpty()) {
                compare(solvers, SOLVERS.get(i), bySolver.get(i), ours);
            }
        }
        return bySolver.isEmpty() ? List.of(timing, kernels) : List.of(timing, solvers, kernels);
    }

    private Comparison residualTable(String number, String subject, String remark) {
        return new Comparison(
                "Lipuš et al., table " + number + ", on " + file,
                remark + " A row is reached if both counts are within 3% or higher. Our bits are the entropy of the"
                        + " signed residuals, and are marked where the published ones do not reproduce.",
                subject,
                "r = 0",
                "ours",
                "size below 5",
                "ours",
                "bits",
                "ours");
    }

    private static void compare(Comparison table, Enum<?> choice, RbfResiduals theirs, RbfResiduals ours) {
        String bits = ours.bits() <= (1 + MARGIN) * theirs.bits() ? "%.2f" : "%.2f (**not reproduced**)";
        table.add(
                ours.zeros() >= (1 - MARGIN) * theirs.zeros() && ours.small() >= (1 - MARGIN) * theirs.small(),
                name(choice),
                theirs.zeros(),
                ours.zeros(),
                theirs.small(),
                ours.small(),
                theirs.bits(),
                String.format(Locale.ROOT, bits, ours.bits()));
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
