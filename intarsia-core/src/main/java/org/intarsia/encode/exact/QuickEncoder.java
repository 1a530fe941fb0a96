package org.intarsia.encode.exact;

import org.intarsia.coder.labels.search.LabelDetector;
import org.intarsia.coder.labels.search.LabelEncoder;
import org.intarsia.coder.quick.search.PredictionEncoder;
import org.intarsia.coder.quick.search.RunEncoder;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.coder.stored.search.StoredEncoder;
import org.intarsia.contour.ContourCode;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;

/** Effort 1: picks between the two real-time coders. */
public final class QuickEncoder {
    private QuickEncoder() {}

    public static boolean applies(Layout layout, Settings settings) {
        return settings.effort() == 1 && layout.bits() <= Character.SIZE && !settings.has(ContourCode.OPTION);
    }

    public static CodedTile encode(Planes tile, Settings settings) {
        boolean bounded = settings.real(Settings.Option.MAX_ERROR).orElse(0) >= 1 && !LabelEncoder.suits(tile);
        CodedTile coded = encodeExactly(
                bounded ? Ranker.rank(tile, settings).orElseThrow().samples() : tile);
        return coded.payload().length < StoredEncoder.size(tile.layout()) ? coded : StoredEncoder.encode(tile);
    }

    private static CodedTile asRuns(Planes tile) {
        return new CodedTile(CoderId.RUNS, RunEncoder.encode(Samples.of(tile)).bytes(), tile);
    }

    private static CodedTile encodeExactly(Planes tile) {
        LabelDetector survey = LabelDetector.of(tile);
        boolean runsFit = RunEncoder.takes(tile.layout());
        if (runsFit && survey.looksLikeLabels()) {
            return asRuns(tile);
        }
        CodedTile predicted = PredictionEncoder.encode(tile);
        // Runs seldom win on a sensor's 16-bit depth, where time is shortest.
        if (runsFit && survey.isMostlyFlat() && tile.layout().bits() <= Byte.SIZE) {
            CodedTile runs = asRuns(tile);
            return runs.payload().length < predicted.payload().length ? runs : predicted;
        }
        return predicted;
    }
}
