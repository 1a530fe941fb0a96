package org.intarsia.bench.fit.texture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.intarsia.Picture;
import org.intarsia.coder.block.BlockPriors;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.coder.block.search.FilterEquations;
import org.intarsia.coder.block.search.TextureEncoder;
import org.intarsia.imageio.PictureFiles;
import org.intarsia.model.LogitModel;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;

/**
 * One round of fitting a style's priors: encodes pictures with the current ones and writes better ones. Choices and
 * statistics shape each other, so a few rounds, with a rebuild after each, are needed.
 *
 * <p>Arguments: the style, the folder of 8-bit RGB photographs, and the folder of the texture package's resources.
 */
public final class TexturePriors implements TextureEncoder.Observer {
    private static final double[] LAMBDAS = {25, 400, 90, 1200, 8, 200, 50};
    private static final int DRAWINGS = 90;
    private static final int DRAWING_SIDE = 256;

    private final ContentClass style;
    private final BlockPriors start;
    private final DecisionLog decisions = new DecisionLog(BlockPriors.WEIGHT_COUNT);
    private final FilterSums filters = new FilterSums();

    TexturePriors(ContentClass style, BlockPriors start) {
        this.start = start;
        this.style = style;
    }

    public static void main(String[] arguments) throws IOException {
        ContentClass style = ContentClass.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        List<Planes> pictures = style == ContentClass.NATURAL ? photographs(Path.of(arguments[1])) : drawings();
        TexturePriors fit = new TexturePriors(style, BlockPriors.of(style));
        long bytes = 0;
        for (int index = 0; index < pictures.size(); index++) {
            Planes picture = pictures.get(index);
            bytes += new TextureEncoder(picture, BaseLayer.open(picture.layout()), null, Settings.DEFAULT)
                    .encode(LAMBDAS[index % LAMBDAS.length], fit)
                    .bytes()
                    .length;
        }
        Files.write(
                Path.of(arguments[2], BlockPriors.resourceName(style)),
                fit.fitted().toBytes());
        System.out.println("fitted on " + pictures.size() + " pictures, which took " + bytes + " bytes");
    }

    BlockPriors fitted() {
        return new BlockPriors(decisions.fit(), filters.refit(start.filters()));
    }

    /** Each photograph, and its transpose at half size, which is sharper and has other directions. */
    static List<Planes> photographs(Path folder) throws IOException {
        List<Planes> pictures = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                Picture picture = PictureFiles.read(Files.readAllBytes(file));
                Samples samples = new Samples(new Layout(picture.width(), picture.height(), 3, 8));
                System.arraycopy(picture.toBytes(), 0, samples.bytes(), 0, samples.count());
                pictures.add(samples.read());
                pictures.add(halvedTranspose(samples.read()));
            }
        }
        return pictures;
    }

    private static Planes halvedTranspose(Planes picture) {
        int width = picture.width();
        Planes half = new Planes(picture.layout().withSize(picture.height() / 2, width / 2));
        for (int c = 0; c < picture.channels(); c++) {
            int[] from = picture.plane(c);
            for (int i = 0; i < half.layout().pixels(); i++) {
                int corner = 2 * (i % half.width()) * width + 2 * (i / half.width());
                half.plane(c)[i] =
                        (from[corner] + from[corner + 1] + from[corner + width] + from[corner + width + 1] + 2) / 4;
            }
        }
        return half;
    }

    private static List<Planes> drawings() {
        List<Planes> pictures = new ArrayList<>();
        for (int seed = 0; seed < DRAWINGS; seed++) {
            pictures.add(Drawings.draw(DRAWING_SIDE, seed));
        }
        return pictures;
    }

    @Override
    public ContentClass style() {
        return style;
    }

    @Override
    public BlockPriors priors() {
        return start;
    }

    @Override
    public LogitModel model(BlockPriors priors) {
        return decisions.recordingModel(priors.weights());
    }

    @Override
    public void restorationSums(boolean firstPlane, FilterEquations[] byClass) {
        filters.add(firstPlane, byClass);
    }
}
