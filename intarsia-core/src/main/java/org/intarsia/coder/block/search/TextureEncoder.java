package org.intarsia.coder.block.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.intarsia.coder.block.BlockPriors;
import org.intarsia.coder.block.PlaneCoder;
import org.intarsia.coder.block.Restoration;
import org.intarsia.coder.block.TextureHeader;
import org.intarsia.coder.block.filter.PixelClasses;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.coder.block.plane.StepMap;
import org.intarsia.coder.block.search.look.ErrorPrices;
import org.intarsia.coder.block.search.look.Visibility;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.model.LogitModel;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Settings;
import org.jspecify.annotations.Nullable;

/** Codes what a base layer leaves of a tile, plane after plane. */
public final class TextureEncoder {
    /** The texture's bytes, and the samples that they decode to. */
    public record Texture(byte[] bytes, Planes decoded) {}

    /** Lets the tool that fits the priors watch an encoding. */
    public interface Observer {
        /** The style to code in, whatever the picture looks like. */
        ContentClass style();

        /** The tables to start from. */
        BlockPriors priors();

        /** The model to code with. */
        LogitModel model(BlockPriors priors);

        /** For each class of pixel, the sums that its fixed filter is fitted from. */
        void restorationSums(boolean firstPlane, FilterEquations[] byClass);
    }

    /** A plane whose whole energy is worth fewer bits than this is left out. */
    private static final double EMPTY_PLANE_BITS = 16;

    /** From this effort, a filter is used for any gain, whatever time it costs the decoder. */
    private static final int THOROUGH_EFFORT = 7;

    private final Planes picture;
    private final BaseLayer baseLayer;
    private final double @Nullable [] importance;
    private final int effort;
    private final List<BoundaryMethod> boundaries;
    private final TextureAnalysis analysis;

    /** The importance, if given, is that of each of the base layer's regions. */
    public TextureEncoder(Planes picture, BaseLayer baseLayer, double @Nullable [] importance, Settings settings) {
        this.picture = picture;
        this.baseLayer = baseLayer;
        this.importance = importance;
        this.effort = settings.effort();
        this.boundaries = settings.get(BoundaryMethod.OPTION)
                .map(List::of)
                .orElse(List.of(BoundaryMethod.LPE, BoundaryMethod.SADCT, BoundaryMethod.BP));
        this.analysis = new TextureAnalysis(picture, baseLayer);
    }

    public Texture encode(double lambda) {
        return encode(lambda, null);
    }

    public Texture encode(double lambda, @Nullable Observer observer) {
        return encode(header(lambda, false), effort, observer, plane -> null, true);
    }

    /**
     * Minimises visible error instead of squared error. The base layer must have no surfaces.
     *
     * @param level how wide the search is, on the scale of the efforts
     */
    public Texture encodeTuned(double lambda, Visibility visibility, int level, @Nullable Observer observer) {
        double typical = visibility.typical(lambda).weight();
        return encode(
                header(lambda / typical, true),
                level,
                observer,
                plane -> visibility.prices(plane, lambda, typical),
                effort >= THOROUGH_EFFORT || visibility.showsArtefacts(lambda));
    }

    private TextureHeader header(double lambda, boolean tuned) {
        TextureHeader header = new TextureHeader(baseLayer, tuned);
        analysis.fill(header);
        header.setStep(Math.sqrt(lambda * Costs.BITS_PER_ERROR));
        if (importance != null) {
            header.setImportance(importance);
        }
        return header;
    }

    private Texture encode(
            TextureHeader header,
            int level,
            @Nullable Observer observer,
            IntFunction<@Nullable ErrorPrices> pricesOfPlane,
            boolean filtered) {
        if (observer != null) {
            header.style = observer.style();
        }
        ArithmeticEncoder coder = new ArithmeticEncoder();
        header.code(coder);
        BlockPriors priors = observer == null ? header.priors() : observer.priors();
        LogitModel model = observer == null ? new LogitModel(priors.weights()) : observer.model(priors);
        List<BlockCanvas> planes = new ArrayList<>();
        for (float[] source : header.analyse(picture)) {
            boolean coded = coder.codeBits(isWorthCoding(source) ? 1 : 0, 1) == 1;
            ErrorPrices prices = coded ? pricesOfPlane.apply(planes.size()) : null;
            StepMap steps = prices == null ? null : prices.writeSteps(coder, picture.width(), picture.height());
            BlockCanvas canvas = new BlockCanvas(baseLayer, planes, steps);
            if (coded) {
                BlockProfile profile = prices == null
                        ? BlockProfile.of(level, header.style, planes.size())
                        : BlockProfile.tuned(level, planes.size());
                new PlaneEncoder(new PlaneCoder(canvas, model, header.style), source, prices, profile, boundaries)
                        .encode(coder);
                if (filtered) {
                    restore(coder, canvas, source, prices, priors, observer);
                } else {
                    new Restoration(canvas).code(coder);
                }
            }
            planes.add(canvas);
        }
        return new Texture(coder.finish(), header.synthesise(planes));
    }

    private void restore(
            ArithmeticEncoder coder,
            BlockCanvas canvas,
            float[] source,
            @Nullable ErrorPrices prices,
            BlockPriors priors,
            @Nullable Observer observer) {
        RestorationDesigner designer =
                new RestorationDesigner(canvas, source, prices, priors, effort >= THOROUGH_EFFORT ? 0 : coder.size());
        Restoration restoration = new Restoration(canvas);
        float[] deblocked = designer.deblock(restoration);
        if (observer != null) {
            observer.restorationSums(
                    canvas.earlier.isEmpty(),
                    designer.measure(deblocked, pixelClass -> pixelClass, PixelClasses.COUNT, 1));
        }
        // What a Wiener filter gains in tuned chroma is seldom worth the time.
        if (prices == null || canvas.earlier.isEmpty() || effort >= THOROUGH_EFFORT) {
            designer.design(restoration, deblocked, effort);
        }
        restoration.code(coder);
        restoration.apply(deblocked, priors);
    }

    private static boolean isWorthCoding(float[] source) {
        double energy = 0;
        for (float value : source) {
            energy += value * value;
        }
        return energy * Costs.BITS_PER_ERROR > EMPTY_PLANE_BITS;
    }
}
