package org.intarsia.bench.fit.depth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.intarsia.bench.fit.depth.DepthSensor.Kind;
import org.intarsia.coder.depth.search.DepthLevels;
import org.intarsia.coder.depth.search.DepthLevels.Draft;
import org.intarsia.coder.fastdepth.FastDepthPriors;
import org.intarsia.coder.fastdepth.search.FastDepthEncoder;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/**
 * Fits the fast depth coder's starting weights, by letting it code synthetic maps while its learning slows. The argument
 * is the folder {@code org/intarsia} of core's resources.
 */
public final class FastDepthFit {
    private static final int MAPS = 960;
    private static final int WIDTH = 160;
    private static final int HEIGHT = 96;
    private static final int BOUNDED_EVERY = 5;
    private static final int FIRST_RATE = 250;
    private static final int LAST_RATE = 16;
    private static final List<Kind> KINDS = List.of(Kind.values());

    private FastDepthFit() {}

    public static void main(String[] arguments) throws IOException {
        FastDepthPriors priors = FastDepthPriors.zero();
        Random random = new Random(1);
        for (int index = 0; index < MAPS; index++) {
            Kind kind = KINDS.get(index % KINDS.size());
            boolean bounded = index % BOUNDED_EVERY == 0 && DepthFit.hasRange(kind);
            Settings settings = Settings.DEFAULT
                    .with(Option.NO_DATA, 0)
                    .with(Option.MAX_ERROR, bounded ? (int) DepthScene.between(random, 1, 30) : 0);
            Draft draft = new DepthLevels(Samples.of(DepthSensor.capture(kind, WIDTH, HEIGHT, index)), settings, true)
                    .draft(Math.min(1, DepthScene.between(random, 0.5, 1.2)));
            double left = 1 - (double) index / MAPS;
            FastDepthEncoder.encode(draft, priors.withRate(LAST_RATE + (int) (FIRST_RATE * left * left)));
        }
        for (Map.Entry<String, byte[]> resource : priors.toResources().entrySet()) {
            Path file = Path.of(arguments[0], resource.getKey());
            Files.createDirectories(file.getParent());
            Files.write(file, resource.getValue());
        }
    }
}
