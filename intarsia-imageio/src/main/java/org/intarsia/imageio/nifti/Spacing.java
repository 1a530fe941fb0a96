package org.intarsia.imageio.nifti;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.intarsia.ArrayLayout;
import org.intarsia.Axis;
import org.intarsia.Notice;
import org.intarsia.metadata.Nifti;
import org.intarsia.metadata.NiftiField;

/** Turns a header's voxel sizes and units into axes, which other formats understand, and back. */
final class Spacing {
    private static final String NAMES = "XYZTCQQ";
    private static final int SPACE_MASK = 0x07;
    private static final int TIME_MASK = 0x38;
    private static final int METRE = 1;
    private static final int MILLIMETRE = 2;
    private static final int MICROMETRE = 3;
    private static final int SECOND = 8;
    private static final int MILLISECOND = 16;
    private static final int MICROSECOND = 24;
    private static final Map<Integer, String> UNITS = Map.of(
            METRE,
            "m",
            MILLIMETRE,
            "mm",
            MICROMETRE,
            "um",
            SECOND,
            "s",
            MILLISECOND,
            "ms",
            MICROSECOND,
            "us",
            32,
            "Hz",
            40,
            "ppm",
            48,
            "rad/s");

    /** A unit's spellings, its size in metres or seconds, and the code of the header's unit that suits it best. */
    private record Unit(String spellings, double size, int code) {}

    private static final List<Unit> KNOWN = List.of(
            new Unit("m|met(er|re)s?", 1, METRE),
            new Unit("mm|millimet(er|re)s?", 1e-3, MILLIMETRE),
            new Unit("[u\u00B5\u03BC]m|microns?|micromet(er|re)s?", 1e-6, MICROMETRE),
            new Unit("km", 1e3, METRE),
            new Unit("cm|centimet(er|re)s?", 1e-2, MILLIMETRE),
            new Unit("in|inch(es)?", 0.0254, MILLIMETRE),
            new Unit("nm|nanomet(er|re)s?", 1e-9, MICROMETRE),
            new Unit("[\u00C5\u212B]|angstroms?", 1e-10, MICROMETRE),
            new Unit("s|secs?|seconds?", 1, SECOND),
            new Unit("ms|msec", 1e-3, MILLISECOND),
            new Unit("[u\u00B5\u03BC]s", 1e-6, MICROSECOND),
            new Unit("ns", 1e-9, MICROSECOND),
            new Unit("min|minutes?", 60, SECOND),
            new Unit("h|hr|hours?", 3600, SECOND),
            new Unit("Hz", 1, 32),
            new Unit("ppm", 1, 40),
            new Unit("rad/s", 1, 48));

    private Spacing() {}

    /** An axis for each of the layout's. */
    static List<Axis> axes(NiftiHeader header, ArrayLayout layout) {
        int units = (int) header.fields().get(NiftiField.XYZT_UNITS, 0);
        List<Axis> axes = new ArrayList<>();
        for (int dimension = layout.shape().length - (layout.hasChannelAxis() ? 1 : 0); dimension > 0; dimension--) {
            char name = NAMES.charAt(dimension - 1);
            double spacing = Math.abs(header.decimal(NiftiField.PIXDIM, dimension));
            String unit = UNITS.getOrDefault(units & mask(dimension), "");
            boolean known = dimension <= Nifti.TIME && spacing > 0 && Double.isFinite(spacing);
            axes.add(known ? new Axis(name, spacing, unit) : new Axis(name));
        }
        if (layout.hasChannelAxis()) {
            axes.add(new Axis('S'));
        }
        return axes;
    }

    /** Gives a dimension the spacing of an axis. The first length with a known unit chooses the unit for all three. */
    static void set(NiftiHeader header, int dimension, Axis axis, Consumer<Notice> notices) {
        if (axis.spacing() == 0) {
            return;
        }
        double spacing = Math.abs(axis.spacing());
        Unit given = KNOWN.stream()
                .filter(unit -> axis.unit().matches(unit.spellings) && (unit.code & mask(dimension)) != 0)
                .findFirst()
                .orElse(null);
        if (given != null) {
            int units = (int) header.fields().get(NiftiField.XYZT_UNITS, 0);
            int code = (units & mask(dimension)) == 0 ? given.code : units & mask(dimension);
            header.fields().set(NiftiField.XYZT_UNITS, 0, units | code);
            spacing *= given.size / sizeOf(code);
        } else if (!axis.unit().matches("|pixels?")) {
            notices.accept(Notice.dropped("the unit of an axis", "NIfTI has no code for it"));
        }
        header.fields().set(NiftiField.PIXDIM, dimension, spacing);
    }

    private static int mask(int dimension) {
        return dimension < Nifti.TIME ? SPACE_MASK : dimension == Nifti.TIME ? TIME_MASK : 0;
    }

    /** Of the units with one code, the header's own is listed first. */
    private static double sizeOf(int code) {
        return KNOWN.stream().filter(unit -> unit.code == code).findFirst().orElseThrow().size;
    }
}
