package org.intarsia.bench.jmh;

import org.intarsia.bench.example.Camera;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.segment.merge.RegionMerger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Greedy merging of the example's depth map. An operation is one pixel. */
@OperationsPerInvocation(MergingBenchmark.SIDE * MergingBenchmark.SIDE)
public class MergingBenchmark extends Timed {
    static final int SIDE = 256;

    private final Planes depth = new Planes(
            new Layout(SIDE, SIDE, 1, 16), new Camera(SIDE, SIDE).depth().toInts());

    @Benchmark
    public Regions merge() {
        return RegionMerger.merge(depth, 50);
    }
}
