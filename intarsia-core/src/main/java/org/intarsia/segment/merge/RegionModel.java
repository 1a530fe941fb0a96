package org.intarsia.segment.merge;

/** Knows what lies inside each region well enough to judge a merger. */
interface RegionModel {
    /** The least price of a bit, in squared error, at which two regions with this many cracks between them should merge. */
    double breakEven(int first, int second, int cracks);

    void merge(int kept, int absorbed);
}
