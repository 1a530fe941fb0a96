package org.intarsia.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A link that loses an exact share of the packets, in runs of a given length at random places. */
record Link(double loss, int burst, long seed) {
    /** The packets that get through, in order; at least one does. */
    List<Integer> survivors(int count) {
        int toLose = (int) Math.min(count - 1, Math.round(loss * count));
        int toKeep = count - toLose;
        int bursts = (int) Math.ceil((double) toLose / burst);
        SplittableRandom random = new SplittableRandom(seed);
        List<Integer> survivors = new ArrayList<>();
        int index = 0;
        while (toKeep > 0) {
            if (random.nextInt(toKeep + bursts) < bursts) {
                int run = Math.min(burst, toLose);
                index += run;
                toLose -= run;
                bursts--;
            } else {
                survivors.add(index++);
                toKeep--;
            }
        }
        return survivors;
    }
}
