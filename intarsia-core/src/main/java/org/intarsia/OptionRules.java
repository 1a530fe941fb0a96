package org.intarsia;

import static org.intarsia.Arguments.require;

import java.util.Locale;
import org.intarsia.format.Plan;
import org.intarsia.format.Target;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.jspecify.annotations.Nullable;

/** Which encoding options apply together, and to which pictures. */
record OptionRules(Plan plan) {
    private static final String LOSSY = "a lossy target (quality, psnr, bytes or bpp)";

    void checkTogether() {
        Settings settings = plan.settings();
        boolean lossy = plan.target().isLossy();
        Method method = settings.choice(Option.METHOD, Method.class).orElse(Method.AUTO);
        Contour contour = settings.choice(Option.CONTOUR, Contour.class).orElse(Contour.AUTO);
        boolean dirichlet =
                settings.choice(Option.SURFACE, Surface.class).orElse(Surface.POLYNOMIAL) == Surface.DIRICHLET;

        require(lossy || method == Method.AUTO || method == Method.RBF, "method " + name(method) + " needs " + LOSSY);
        require(!lossy || method != Method.RBF, "method rbf is exact, and takes lossless or max-error");
        require(lossy || contour != Contour.POLYGON, "contour polygon needs " + LOSSY);
        require(lossy || plan.alphaQuality() == 0, "alpha-quality needs " + LOSSY);
        only(lossy, LOSSY, Option.SEGMENTER, Option.REGIONS, Option.MAJORITY);
        only(method != Method.RBF, "a method that codes regions, which rbf does not", Option.CONTOUR);
        only(contour == Contour.POLYGON, "contour polygon", Option.TOLERANCE);
        only(method == Method.SMOOTH, "method smooth", Option.SURFACE, Option.ORDER);
        only(!dirichlet, "surface polynomial", Option.ORDER);
        only(dirichlet, "method smooth with surface dirichlet", Option.RIM);
        only(method == Method.BLOCK, "method block", Option.BOUNDARY);
        only(method == Method.BASIS, "method basis", Option.BASIS);
        only(method == Method.RBF, "method rbf", Option.KERNEL, Option.SOLVER, Option.WINDOW);
        only(
                plan.labels() == null,
                "the encoder's own regions, so not a partition",
                Option.SEGMENTER,
                Option.REGIONS,
                Option.MAJORITY);
        require(
                plan.labels() == null || !lossy || contour == Contour.AUTO,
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

    private void only(boolean applies, String needed, Option... keys) {
        for (Option key : keys) {
            if (!applies && plan.settings().has(key)) {
                throw new IllegalArgumentException(name(key) + " needs " + needed);
            }
        }
    }

    private static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
