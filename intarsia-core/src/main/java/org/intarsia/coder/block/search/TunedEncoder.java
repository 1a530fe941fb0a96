package org.intarsia.coder.block.search;

import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.search.look.Visibility;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;
import org.intarsia.tile.Settings;
import org.jspecify.annotations.Nullable;

/** Codes a tile for how it looks: it minimises the error as {@link Visibility} weighs it, plus lambda times bits. */
public final class TunedEncoder implements LossyEncoder {
    /** Above this price, on a scale of 255, a shrunken picture looks better than what is left of the blocks. */
    private static final double PREVIEW_LAMBDA = 6000;

    /** The largest preview is then no smaller than the smallest tuned tile, so a search for a size meets no gap. */
    private static final double PREVIEW_DISCOUNT = 0.75;

    /** Fine steps leave the most levels to search and the least to gain, so up to the default effort the search is narrow. */
    private static final int FINE_STEP_LEVEL = 3;

    private final int effort;
    private final Visibility visibility;
    private final TextureEncoder texture;
    private final @Nullable LossyEncoder preview;
    private final double previewLambda;

    /** With {@code mayShrink}, the tile must have no guide. */
    public TunedEncoder(LossyTile tile, boolean mayShrink) {
        BaseLayer baseLayer = BaseLayer.given(tile.planes().layout(), tile.guide());
        double unit = tile.planes().layout().maxValue() / 255.0;
        this.effort = tile.settings().effort();
        this.visibility = new Visibility(tile.planes(), tile.guide().holes());
        this.texture = new TextureEncoder(tile.planes(), baseLayer, tile.importance(), tile.settings());
        this.preview = mayShrink ? new ReducedEncoder(tile, lambda -> BlockEncoder.plain(tile, lambda)) : null;
        this.previewLambda = PREVIEW_LAMBDA * unit * unit * tile.planes().channels() / 3;
    }

    @Override
    public CodedTile encode(double lambda) {
        double plainLambda = lambda / visibility.typical(lambda).weight();
        if (preview != null && plainLambda > previewLambda) {
            return preview.encode(PREVIEW_DISCOUNT * plainLambda);
        }
        boolean narrow = effort <= Settings.DEFAULT.effort() && !visibility.showsArtefacts(lambda);
        int level = narrow ? Math.min(effort, FINE_STEP_LEVEL) : effort;
        TextureEncoder.Texture coded = texture.encodeTuned(lambda, visibility, level, null);
        return new CodedTile(CoderId.TUNED, coded.bytes(), coded.decoded());
    }
}
