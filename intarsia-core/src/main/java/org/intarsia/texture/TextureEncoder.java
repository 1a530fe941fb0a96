package org.intarsia.texture;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.LogitModel;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Settings;
import org.jspecify.annotations.Nullable;

/** Codes what a terrain leaves of a tile, plane after plane. */
public final class TextureEncoder {
    /** The texture's bytes, and the samples that they decode to. */
    public record Texture(byte[] bytes, Planes decoded) {}

    /** Lets the tool that fits the priors watch an encoding. */
    public interface Observer {
        /** The style to code in, whatever the picture looks like. */
        Style style();

        /** The model to code with. */
        LogitModel model(Priors priors);

        /** For each class of pixel, the sums that its fixed filter is fitted from. */
        void restorationSums(boolean firstPlane, NormalEquations[] byClass);
    }

    /** A plane whose whole energy is worth fewer bits than this is left out. */
    private static final double EMPTY_PLANE_BITS = 16;

    private final Planes picture;
    private final Terrain terrain;
    private final double @Nullable [] importance;
    private final int effort;
    private final List<BoundaryMethod> boundaries;
    private final TextureAnalysis analysis;

    /** The importance, if given, is that of each of the terrain's regions. */
    public TextureEncoder(Planes picture, Terrain terrain, double @Nullable [] importance, Settings settings) {
        this.picture = picture;
        this.terrain = terrain;
        this.importance = importance;
        this.effort = settings.effort();
        this.boundaries = settings.get(BoundaryMethod.OPTION)
                .map(List::of)
                .orElse(List.of(BoundaryMethod.LPE, BoundaryMethod.SADCT, BoundaryMethod.BP));
        this.analysis = new TextureAnalysis(picture, terrain);
    }

    public Texture encode(double lambda) {
        return encode(lambda, null);
    }

    public Texture encode(double lambda, @Nullable Observer observer) {
        TextureHeader header = new TextureHeader(terrain);
        analysis.fill(header);
        if (observer != null) {
            header.style = observer.style();
        }
        header.setStep(Math.sqrt(lambda * Costs.BITS_PER_ERROR));
        if (importance != null) {
            header.setImportance(importance);
        }
        ArithmeticEncoder coder = new ArithmeticEncoder();
        header.code(coder);
        Priors priors = Priors.of(header.style);
        LogitModel model = observer == null ? new LogitModel(priors.weights()) : observer.model(priors);
        List<Canvas> planes = new ArrayList<>();
        for (int index = 0; index < picture.channels(); index++) {
            Canvas canvas = new Canvas(terrain, planes);
            float[] source = header.analyse(picture, index);
            if (coder.codeBits(isWorthCoding(source) ? 1 : 0, 1) == 1) {
                new PlaneEncoder(
                                new PlaneCoder(canvas, model, header.style),
                                source,
                                Effort.of(effort, header.style, index),
                                boundaries)
                        .encode(coder);
                RestorationDesigner designer =
                        new RestorationDesigner(canvas, source, priors, effort >= 7 ? 0 : coder.size());
                Restoration restoration = new Restoration(canvas);
                float[] deblocked = designer.deblock(restoration);
                if (observer != null) {
                    observer.restorationSums(
                            index == 0, designer.measure(deblocked, pixelClass -> pixelClass, PixelClasses.COUNT, 1));
                }
                designer.design(restoration, deblocked, effort);
                restoration.code(coder);
                restoration.apply(deblocked, priors);
            }
            planes.add(canvas);
        }
        return new Texture(coder.finish(), header.synthesise(planes));
    }

    private static boolean isWorthCoding(float[] source) {
        double energy = 0;
        for (float value : source) {
            energy += value * value;
        }
        return energy * Costs.BITS_PER_ERROR > EMPTY_PLANE_BITS;
    }
}
