package org.intarsia.bench.fit.texture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.intarsia.coder.block.BlockPriors;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.plane.ContentClass;
import org.intarsia.coder.block.search.TextureEncoder;
import org.intarsia.coder.block.search.look.Visibility;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Settings;

/**
 * Fits the tuned coder's priors. It always starts from the plain coder's, so the same photographs give the same table.
 *
 * <p>Arguments: the folder of 8-bit RGB photographs, and the folder of the texture resources.
 */
public final class TunedPriors {
    private static final double[] LAMBDAS = {25, 200, 90, 500, 10, 140, 50};
    private static final int ROUNDS = 2;

    private TunedPriors() {}

    public static void main(String[] arguments) throws IOException {
        List<Planes> pictures = TexturePriors.photographs(Path.of(arguments[0]));
        BlockPriors priors = BlockPriors.of(ContentClass.NATURAL);
        for (int round = 0; round < ROUNDS; round++) {
            TexturePriors fit = new TexturePriors(ContentClass.NATURAL, priors);
            for (int index = 0; index < pictures.size(); index++) {
                Planes picture = pictures.get(index);
                new TextureEncoder(picture, BaseLayer.open(picture.layout()), null, Settings.DEFAULT)
                        .encodeTuned(
                                LAMBDAS[index % LAMBDAS.length],
                                new Visibility(picture, null),
                                Settings.DEFAULT.effort(),
                                fit);
            }
            priors = BlockPriors.fromBytes(fit.fitted().toBytes());
        }
        Files.write(Path.of(arguments[1], BlockPriors.TUNED_RESOURCE), priors.toBytes());
    }
}
