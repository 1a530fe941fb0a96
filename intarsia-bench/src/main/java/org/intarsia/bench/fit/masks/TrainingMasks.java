package org.intarsia.bench.fit.masks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.intarsia.Picture;
import org.intarsia.imageio.PictureFiles;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** An endless, numbered series of label maps of every kind. */
final class TrainingMasks {
    private final Segmentations segmentations;

    /** Reads the 8-bit photographs that are to be segmented. */
    TrainingMasks(Path folder) throws IOException {
        List<Planes> photographs = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                photographs.add(planesOf(PictureFiles.read(Files.readAllBytes(file))));
            }
        }
        segmentations = new Segmentations(photographs);
    }

    /** A drawn scene, which needs no photographs. */
    static Planes scene(int number) {
        Dice dice = new Dice(number);
        return Numbering.random(Scenes.random(dice), dice);
    }

    Planes get(int number) {
        Dice dice = new Dice(number);
        return switch (number % 10) {
            case 0 ->
                dice.chance(0.3)
                        ? Numbering.plain(segmentations.merged(dice), dice)
                        : Numbering.random(segmentations.merged(dice), dice);
            case 1 -> Numbering.random(segmentations.routed(dice), dice);
            case 2 -> Numbering.plain(segmentations.terraced(dice), dice);
            default -> scene(number);
        };
    }

    private static Planes planesOf(Picture picture) {
        Planes planes = new Planes(new Layout(picture.width(), picture.height(), picture.channels(), picture.bits()));
        for (int channel = 0; channel < planes.channels(); channel++) {
            for (int pixel = 0; pixel < planes.layout().pixels(); pixel++) {
                planes.plane(channel)[pixel] =
                        picture.sample(pixel % picture.width(), pixel / picture.width(), channel);
            }
        }
        return planes;
    }
}
