package org.intarsia.coder.block.plane;

import org.intarsia.coder.smooth.SurfaceLayer;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.tile.Guide;
import org.jspecify.annotations.Nullable;

/**
 * What both sides know of a tile before its texture.
 *
 * @param regions contours that nothing may cross
 * @param holes pixels that need no coding; each region is all hole or none
 * @param surfaces the regions' surfaces, which the texture adds to
 */
public record BaseLayer(
        Layout layout,
        @Nullable Regions regions,
        boolean @Nullable [] holes,
        @Nullable Planes surfaces) {
    /** One region, with no surface. */
    public static BaseLayer open(Layout layout) {
        return new BaseLayer(layout, null, null, null);
    }

    public static BaseLayer given(Layout layout, Guide guide) {
        return new BaseLayer(layout, guide.regions(), guide.holes(), null);
    }

    public static BaseLayer on(SurfaceLayer base) {
        return new BaseLayer(
                base.surfaces().layout(),
                base.partition().regions(),
                base.partition().guide().holes(),
                base.surfaces());
    }

    /** On surfaces whose edges are already blended, so that what is left runs across their contours. */
    public static BaseLayer across(SurfaceLayer base) {
        Guide guide = base.partition().guide();
        return new BaseLayer(base.surfaces().layout(), guide.regions(), guide.holes(), base.surfaces());
    }

    public int regionCount() {
        return regions == null ? 1 : regions.count();
    }

    /** The region of each pixel, unless there is just one. */
    public int @Nullable [] ids() {
        return regions == null || regions.count() == 1 ? null : regions.ids();
    }

    public boolean isHole(int pixel) {
        return holes != null && holes[pixel];
    }
}
