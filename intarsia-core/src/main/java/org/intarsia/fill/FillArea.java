package org.intarsia.fill;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.picture.Area;
import org.intarsia.picture.Bounds;

/** The rectangle that holds one object's wanted pixels and their surroundings. */
record FillArea(int label, Area area) {
    /** Bounds the work on a partition of very many scattered labels: in all, sites cover the picture so many times. */
    private static final long MAX_COVERINGS = 256;

    /**
     * One site for each object that has a hole, as far as the bound allows; without objects, one for all holes.
     *
     * @param whole whether a site is the rectangle around all of its object, instead of the holes' surroundings
     */
    static List<FillArea> of(Holes holes, Area picture, boolean whole) {
        int[] objects = holes.objects();
        Map<Integer, Bounds> bounds = new LinkedHashMap<>();
        for (int i = 0; i < holes.wanted().length; i++) {
            if (holes.wanted()[i]) {
                bounds.computeIfAbsent(objects == null ? 0 : objects[i], label -> new Bounds())
                        .add(i % picture.width(), i / picture.width());
            }
        }
        for (int i = 0; whole && i < holes.known().length; i++) {
            Bounds own = holes.known()[i] ? bounds.get(objects == null ? 0 : objects[i]) : null;
            if (own != null) {
                own.add(i % picture.width(), i / picture.width());
            }
        }
        List<FillArea> sites = new ArrayList<>();
        long allowed = MAX_COVERINGS * holes.wanted().length;
        for (Map.Entry<Integer, Bounds> entry : bounds.entrySet()) {
            Area area =
                    entry.getValue().area().grown(whole ? 0 : RimFill.CONTEXT).intersect(picture);
            allowed -= (long) area.width() * area.height();
            if (allowed >= 0) {
                sites.add(new FillArea(entry.getKey(), area));
            }
        }
        return sites;
    }

    /** The picture's index of the site's pixel. */
    int pixel(int at, int pictureWidth) {
        return (area.y() + at / area.width()) * pictureWidth + area.x() + at % area.width();
    }
}
