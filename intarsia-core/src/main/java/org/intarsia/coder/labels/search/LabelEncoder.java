package org.intarsia.coder.labels.search;

import org.intarsia.coder.labels.LabelSyntax;
import org.intarsia.contour.ContourCode;
import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.RegionRuns;
import org.intarsia.contour.search.CrackEncoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;

/** Writes any tile as its contours and a label for each region. Every sample is kept, so any error bound holds. */
public final class LabelEncoder {
    private LabelEncoder() {}

    /** Whether the tile looks like a label map, from a look at a few of its rows. */
    public static boolean suits(Planes tile) {
        return LabelDetector.of(tile).looksLikeLabels();
    }

    public static CodedTile encode(Planes tile, Settings settings) {
        Cracks cracks = cracksOf(tile);
        ContourCode code = settings.get(ContourCode.OPTION).orElse(ContourCode.AUTO);
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        CrackEncoder.write(encoder, cracks, code, settings.effort());
        new LabelSyntax(encoder, LabelSyntax.Predictors.fitted(), new RegionRuns(cracks), tile.layout()).write(tile);
        return new CodedTile(CoderId.LABELS, encoder.finish(), tile);
    }

    /** The cracks between pixels that differ in any channel. */
    public static Cracks cracksOf(Planes tile) {
        int[][] planes = new int[tile.channels()][];
        for (int channel = 0; channel < planes.length; channel++) {
            planes[channel] = tile.plane(channel);
        }
        return Cracks.of(tile.width(), tile.height(), planes);
    }
}
