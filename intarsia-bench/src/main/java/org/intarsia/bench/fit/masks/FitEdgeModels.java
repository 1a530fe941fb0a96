package org.intarsia.bench.fit.masks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.intarsia.coder.edges.RowSyntax;
import org.intarsia.coder.edges.decision.FittedModel;
import org.intarsia.coder.edges.decision.Question;
import org.intarsia.entropy.BitPricer;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.region.LabelRuns;

/** Writes the models of the edge coder, from masks, volumes and clips that it draws. They are part of the format. */
public final class FitEdgeModels {
    private static final int MASKS = 1800;
    private static final int STACKS = 1000;
    private static final double EPOCHS = 3;

    private FitEdgeModels() {}

    /** Takes the resource folder of intarsia-core. */
    public static void main(String[] args) throws IOException {
        fit(false, MASKS, Path.of(args[0]));
        fit(true, STACKS, Path.of(args[0]));
    }

    /** Drawn scenes, and among them single slices and what a network makes of a scene. */
    private static Stack mask(int number) {
        Dice dice = new Dice(number);
        Mask mask = number % 4 == 0 ? Volumes.section(dice) : Scenes.random(dice);
        return new Stack(number % 12 == 1 ? Inference.random(dice).redraw(mask, dice) : mask, 1);
    }

    private static Stack stack(int number) {
        Dice dice = new Dice(number);
        return number % 10 < 6 ? Volumes.random(dice) : Clips.random(dice);
    }

    private static void fit(boolean stack, int count, Path resources) throws IOException {
        Map<Question, Answers> answers = new EnumMap<>(Question.class);
        for (Question question : Question.values()) {
            answers.put(question, new Answers());
        }
        for (int number = 0; number < count; number++) {
            Stack example = stack ? stack(number) : mask(number);
            Mask tall = example.tall();
            Planes labels = new Planes(new Layout(tall.width(), tall.height(), 1, Character.SIZE), tall.labels());
            new RowSyntax(
                            new BitPricer(),
                            answers::get,
                            new LabelRuns(Samples.of(labels)).runs(),
                            tall.height() / example.frames())
                    .code();
        }
        for (Map.Entry<Question, Answers> entry : answers.entrySet()) {
            Question question = entry.getKey();
            Path file = resources.resolve("org/intarsia").resolve(FittedModel.path(question, stack));
            Files.createDirectories(file.getParent());
            Files.write(file, ModelFit.stored(entry.getValue(), question, question.units(stack), EPOCHS));
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d examples%n",
                    file.getFileName(),
                    entry.getValue().count());
        }
    }
}
