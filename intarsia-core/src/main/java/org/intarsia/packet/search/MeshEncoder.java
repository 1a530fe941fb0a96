package org.intarsia.packet.search;

import org.intarsia.container.Content;
import org.intarsia.contour.polygon.BorderSyntax;
import org.intarsia.contour.search.Simplifier;
import org.intarsia.encode.Plan;
import org.intarsia.packet.ObjectMesh;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Palettes;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.region.Regions;
import org.intarsia.segment.Segmenters;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/** Finds the polygons that a {@link ObjectMesh} is made of: those of the user's partition, or else of a segmentation. */
final class MeshEncoder {
    /** Every vertex makes two more triangles, and every triangle costs bytes along its sides: so both are coarse. */
    private static final int REGIONS = 12;

    private static final double TOLERANCE_PER_SIDE = 0.015;

    private MeshEncoder() {}

    static byte[] polygons(Content content, Plan plan) {
        Layout layout = content.samples().layout();
        if (layout.pixels() > ObjectMesh.MAX_PIXELS) {
            throw new IllegalArgumentException(
                    "packet-unit triangles takes at most " + ObjectMesh.MAX_PIXELS + " pixels");
        }
        double tolerance =
                plan.settings().real(Option.TOLERANCE).orElse(TOLERANCE_PER_SIDE * Math.sqrt(layout.pixels()));
        return BorderSyntax.write(Simplifier.simplify(objects(content, plan), tolerance));
    }

    private static Regions objects(Content content, Plan plan) {
        Samples labels = plan.labels();
        if (labels != null) {
            return Regions.of(
                    labels.layout().width(),
                    labels.layout().height(),
                    labels.read().packed());
        }
        int[] palette = content.palette();
        Planes planes = (palette == null ? content.samples() : Palettes.expand(content.samples(), palette)).read();
        if (planes.layout().bits() > 16) {
            throw new IllegalArgumentException("packet-unit triangles needs a partition for 32-bit samples");
        }
        Settings settings = plan.settings();
        return Segmenters.segment(
                planes.slice(0, planes.layout().colourChannels()),
                settings.has(Option.REGIONS) ? settings : settings.with(Option.REGIONS, REGIONS));
    }
}
