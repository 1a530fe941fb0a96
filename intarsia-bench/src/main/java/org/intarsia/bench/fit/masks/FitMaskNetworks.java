package org.intarsia.bench.fit.masks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.intarsia.coder.labels.LabelSyntax;
import org.intarsia.coder.labels.search.LabelEncoder;
import org.intarsia.contour.context.ContextCode;
import org.intarsia.contour.crack.Cracks;
import org.intarsia.contour.crack.RegionRuns;
import org.intarsia.entropy.BitPricer;
import org.intarsia.model.FittedNetwork;
import org.intarsia.picture.Planes;

/** Writes the networks of the context code and the label coder. They are part of the format. */
public final class FitMaskNetworks {
    private static final int MASKS = 1600;
    private static final int MOVE_EPOCHS = 3;
    private static final int OTHER_EPOCHS = 6;
    private static final int THINNING = 12;

    private FitMaskNetworks() {}

    /** Takes a folder of photographs and the resource folder of intarsia-core. */
    public static void main(String[] args) throws IOException {
        TrainingMasks masks = new TrainingMasks(Path.of(args[0]));
        Examples moves = new Examples(1);
        Examples settledMoves = new Examples(1);
        Examples branches = new Examples(THINNING);
        Examples stretches = new Examples(THINNING);
        Examples corners = new Examples(1);
        Examples novelty = new Examples(1);
        Examples candidates = new Examples(1);
        Examples values = new Examples(1);
        for (int number = 0; number < MASKS; number++) {
            Planes mask = masks.get(number);
            Cracks cracks = LabelEncoder.cracksOf(mask);
            BitPricer unused = new BitPricer();
            new ContextCode(number % 3 == 0, moves, settledMoves, branches, stretches, corners).encode(unused, cracks);
            LabelSyntax.Predictors predictors = new LabelSyntax.Predictors(novelty, candidates, values);
            new LabelSyntax(unused, predictors, new RegionRuns(cracks), mask.layout()).write(mask);
        }
        Path contour = Files.createDirectories(Path.of(args[1], "org/intarsia/contour"));
        Path labels = Files.createDirectories(Path.of(args[1], "org/intarsia/exact/labels"));
        fit(moves, 2 * FittedNetwork.GROUP, MOVE_EPOCHS, contour.resolve("moves.net"));
        fit(settledMoves, FittedNetwork.GROUP, OTHER_EPOCHS, contour.resolve("settled-moves.net"));
        fit(branches, FittedNetwork.GROUP, OTHER_EPOCHS, contour.resolve("branches.net"));
        fit(stretches, FittedNetwork.GROUP, OTHER_EPOCHS, contour.resolve("island-stretches.net"));
        fit(corners, FittedNetwork.GROUP, OTHER_EPOCHS, contour.resolve("island-corners.net"));
        fit(novelty, FittedNetwork.GROUP, OTHER_EPOCHS, labels.resolve("novelty.net"));
        fit(candidates, FittedNetwork.GROUP, OTHER_EPOCHS, labels.resolve("candidates.net"));
        fit(values, FittedNetwork.GROUP, OTHER_EPOCHS, labels.resolve("values.net"));
    }

    private static void fit(Examples examples, int width, int epochs, Path file) throws IOException {
        NetworkTrainer trainer = new NetworkTrainer(examples.rowCount(), width);
        double bits = trainer.train(examples.all(), epochs);
        Files.write(file, trainer.stored());
        System.out.printf(
                Locale.ROOT,
                "%s: %d examples, %.1f bytes a mask%n",
                file.getFileName(),
                examples.all().size(),
                bits / Byte.SIZE / MASKS);
    }
}
