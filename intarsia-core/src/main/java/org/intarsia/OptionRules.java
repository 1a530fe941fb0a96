package org.intarsia;

import static org.intarsia.Arguments.require;

import java.util.Locale;
import org.intarsia.coder.basis.orthonormal.BasisKind;
import org.intarsia.coder.block.search.BoundaryMethod;
import org.intarsia.coder.dirichlet.RimChoice;
import org.intarsia.coder.rbf.RadialKernel;
import org.intarsia.coder.rbf.search.SolverFamily;
import org.intarsia.contour.ContourCode;
import org.intarsia.encode.Plan;
import org.intarsia.encode.Target;
import org.intarsia.encode.lossy.LossyEncoders;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.segment.Segmenters;
import org.intarsia.segment.smoothing.Smoothing;
import org.intarsia.tile.CodingMethod;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.SurfaceKind;
import org.intarsia.tile.Tuning;
import org.jspecify.annotations.Nullable;

/** Which encoding options apply together, and to which pictures. */
record OptionRules(Plan plan) {
    private static final String LOSSY = "a lossy target (quality, psnr, bytes or bpp)";

    void checkTogether() {
        Settings settings = plan.settings();
        boolean lossy = plan.target().isLossy();
        CodingMethod method = CodingMethod.of(settings);
        ContourCode contour = settings.get(ContourCode.OPTION).orElse(ContourCode.AUTO);
        boolean dirichlet = SurfaceKind.of(settings) == SurfaceKind.DIRICHLET;

        require(
                lossy || method == CodingMethod.AUTO || method == CodingMethod.RBF,
                "method " + name(method) + " needs " + LOSSY);
        require(!lossy || method != CodingMethod.RBF, "method rbf is exact, and takes lossless or max-error");
        require(lossy || contour != ContourCode.POLYGON, "contour polygon needs " + LOSSY);
        require(lossy || plan.alphaQuality() == 0, "alpha-quality needs " + LOSSY);
        only(lossy, LOSSY, Tuning.OPTION, Segmenters.Kind.OPTION, Option.REGIONS, Option.MAJORITY, Smoothing.OPTION);
        only(Segmenters.kind(settings) == Segmenters.Kind.MERGE, "segmenter merge", Smoothing.OPTION);
        require(
                Tuning.of(settings) == Tuning.PSNR || LossyEncoders.canTuneForLooks(settings),
                "tune look needs method auto or block, and no option that asks for regions or contours");
        only(method != CodingMethod.RBF, "a method that codes regions, which rbf does not", ContourCode.OPTION);
        only(contour == ContourCode.POLYGON, "contour polygon", Option.TOLERANCE);
        only(method == CodingMethod.SMOOTH, "method smooth", SurfaceKind.OPTION, Option.ORDER);
        only(!dirichlet, "surface polynomial", Option.ORDER);
        only(dirichlet, "method smooth with surface dirichlet", RimChoice.OPTION);
        only(method == CodingMethod.BLOCK, "method block", BoundaryMethod.OPTION);
        only(method == CodingMethod.BASIS, "method basis", BasisKind.OPTION);
        only(method == CodingMethod.RBF, "method rbf", RadialKernel.OPTION, SolverFamily.OPTION, Option.WINDOW);
        only(
                plan.labels() == null,
                "the encoder's own regions, so not a partition",
                Segmenters.Kind.OPTION,
                Option.REGIONS,
                Option.MAJORITY,
                Smoothing.OPTION);
        require(
                plan.labels() == null || !lossy || contour == ContourCode.AUTO,
                "contour needs the encoder's own regions, so not a partition");
        if (!plan.labelQualities().isEmpty()) {
            require(plan.labels() != null, "region-quality needs a partition");
            require(
                    plan.target().kind() == Target.Kind.QUALITY,
                    "region-quality needs a quality for the other regions");
        }
    }

    void checkPackets(boolean packets, @Nullable PacketUnit unit) {
        require(packets || unit == null, "packet-unit needs packet-size");
        require(!packets || plan.tileSide() == 0, "tile-size needs a plain file, so not packet-size");
        require(
                !packets || plan.labelQualities().isEmpty() || unit == PacketUnit.FILE,
                "region-quality needs a plain file, or packet-unit file");
    }

    void checkAgainst(Layout layout) {
        require(
                !plan.target().isLossy() || layout.bits() <= 16,
                "32-bit samples take lossless or max-error, not a lossy target");
        plan.settings().real(Option.NO_DATA).ifPresent(value -> checkNoData(value, layout));
        Samples labels = plan.labels();
        if (labels != null) {
            Layout given = labels.layout();
            require(
                    given.area().equals(layout.area()),
                    "the partition is " + given.width() + "x" + given.height() + " but the picture is " + layout.width()
                            + "x" + layout.height());
        }
    }

    static void checkNoData(double value, Layout layout) {
        long most = Integer.toUnsignedLong(layout.maxValue());
        require(
                layout.floating() || (value >= 0 && value <= most && value == Math.rint(value)),
                "no-data must be a whole number from 0 to " + most + " for this picture");
    }

    private void only(boolean applies, String needed, Option<?>... keys) {
        for (Option<?> key : keys) {
            if (!applies && plan.settings().has(key)) {
                throw new IllegalArgumentException(key.label() + " needs " + needed);
            }
        }
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
