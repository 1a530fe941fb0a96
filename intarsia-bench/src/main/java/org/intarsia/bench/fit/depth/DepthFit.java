package org.intarsia.bench.fit.depth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.intarsia.bench.fit.depth.DepthSensor.Kind;
import org.intarsia.coder.depth.DepthPriors;
import org.intarsia.coder.depth.DepthProfile;
import org.intarsia.coder.depth.DepthWeights;
import org.intarsia.coder.depth.search.DepthEncoder;
import org.intarsia.picture.Planes;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;

/**
 * Fits the depth coder's starting weights, by letting it code synthetic maps one after another while its learning slows.
 * The argument is the folder to write to: core's resource folder {@code org/intarsia/exact/depth}.
 */
public final class DepthFit {
    private static final int MAPS = 840;
    private static final int WIDTH = 160;
    private static final int HEIGHT = 96;
    private static final int BOUNDED_EVERY = 5;
    private static final double FIRST_PACE = 1.5;
    private static final double LAST_PACE = 0.03;

    /** Smooth maps come more often, since each teaches less and gains more from a good start. */
    private static final List<Kind> ROUND = List.of(
            Kind.STEREO,
            Kind.REGISTERED,
            Kind.FILLED,
            Kind.IDEAL,
            Kind.SPARSE,
            Kind.STEREO,
            Kind.RENDERED,
            Kind.STEPPED,
            Kind.NOISY,
            Kind.FILLED,
            Kind.STEREO,
            Kind.IDEAL);

    private DepthFit() {}

    public static void main(String[] arguments) throws IOException {
        List<DepthPriors> priors = List.of(randomPrior(DepthProfile.QUICK), randomPrior(DepthProfile.THOROUGH));
        Random random = new Random(1);
        for (int index = 0; index < MAPS; index++) {
            Kind kind = ROUND.get(index % ROUND.size());
            Planes map = DepthSensor.capture(kind, WIDTH, HEIGHT, index);
            int bound = index % BOUNDED_EVERY == 0 && hasRange(kind) ? (int) DepthScene.between(random, 1, 30) : 0;
            Settings settings = Settings.DEFAULT.with(Option.NO_DATA, 0).with(Option.MAX_ERROR, bound);
            double left = 1 - (double) index / MAPS;
            double spacing = DepthScene.between(random, 0.5, 1.2);
            DepthEncoder encoder = new DepthEncoder(map, settings);
            for (DepthPriors prior : priors) {
                encoder.encode(prior.withPace((float) (LAST_PACE + FIRST_PACE * left * left)), Math.min(1, spacing));
            }
        }
        for (DepthPriors prior : priors) {
            Files.write(Path.of(arguments[0], DepthPriors.resourceName(prior.profile())), prior.toBytes());
        }
    }

    /** A bound of many units would leave nothing of a disparity map. */
    static boolean hasRange(Kind kind) {
        return kind != Kind.IDEAL && kind != Kind.STEREO && kind != Kind.FILLED;
    }

    private static DepthPriors randomPrior(DepthProfile profile) {
        DepthPriors prior = DepthPriors.zero(profile);
        Random random = new Random(2);
        for (DepthWeights weights : List.of(prior.holes(), prior.levels())) {
            scatter(weights.pixel(), 0.06, random);
            scatter(weights.decision(), 0.1, random);
            scatter(weights.deep(), 0.15, random);
            scatter(weights.heads(), 0.2, random);
        }
        return prior;
    }

    private static void scatter(float[][] matrix, double spread, Random random) {
        for (float[] row : matrix) {
            for (int i = 0; i < row.length; i++) {
                row[i] = (float) (spread * random.nextGaussian());
            }
        }
    }
}
