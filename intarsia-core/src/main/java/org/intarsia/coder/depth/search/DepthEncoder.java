package org.intarsia.coder.depth.search;

import org.intarsia.coder.depth.DepthPriors;
import org.intarsia.coder.depth.DepthProfile;
import org.intarsia.coder.depth.DepthSyntax;
import org.intarsia.coder.depth.LevelTable;
import org.intarsia.coder.depth.search.DepthLevels.Draft;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitPricer;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/** Codes a depth or disparity map of one channel, exactly or within {@link Option#MAX_ERROR}. */
public final class DepthEncoder {
    private final DepthLevels levels;

    public DepthEncoder(Planes tile, Settings settings) {
        levels = new DepthLevels(Samples.of(tile), settings, true);
    }

    public static CodedTile encode(Planes tile, Settings settings) {
        DepthProfile profile = DepthProfile.of(settings.effort());
        DepthEncoder encoder = new DepthEncoder(tile, settings);
        double spacing = encoder.levels.bestSpacing(profile == DepthProfile.THOROUGH, DepthEncoder::price);
        return encoder.encode(DepthPriors.load(profile), spacing);
    }

    /** Codes from any prior, and leaves in it what was learnt. Only the stored ones give a stream that decodes. */
    public CodedTile encode(DepthPriors prior, double spacing) {
        ArithmeticEncoder coder = new ArithmeticEncoder();
        coder.codeBits(prior.profile() == DepthProfile.THOROUGH ? 1 : 0, 1);
        Draft draft = levels.draft(spacing);
        LevelTable table = draft.table().code(coder, draft.layout());
        Planes decoded = DepthSyntax.codePixels(coder, draft.layout(), prior, table, draft.holes(), draft.intervals());
        return new CodedTile(CoderId.DEPTH, coder.finish(), decoded);
    }

    /** The holes cost the same at any spacing, so their mask is left out. */
    private static double price(Draft draft) {
        BitPricer pricer = new BitPricer();
        LevelTable table = new LevelTable(draft.table().values(), LevelTable.NO_HOLES);
        DepthPriors prior = DepthPriors.load(DepthProfile.QUICK);
        DepthSyntax.codePixels(pricer, draft.layout(), prior, table, draft.holes(), draft.intervals());
        return pricer.bits();
    }
}
