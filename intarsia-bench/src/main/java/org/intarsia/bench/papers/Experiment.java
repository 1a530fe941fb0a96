package org.intarsia.bench.papers;

import java.io.IOException;
import java.util.List;
import org.intarsia.Picture;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;

/** Some tables of one paper, on one of its pictures. */
interface Experiment {
    /** The first author, in lower case, as --only takes it. */
    String paper();

    /** The picture's name in the folder. */
    String file();

    /** Throws {@link IllegalArgumentException} if the picture is not of the paper's size and kind. */
    List<Comparison> run(Picture picture) throws IOException;

    static Planes planesOf(Picture picture) {
        Planes planes = new Planes(new Layout(picture.width(), picture.height(), picture.channels(), picture.bits()));
        int[] samples = picture.toInts();
        for (int i = 0; i < samples.length; i++) {
            planes.plane(i % picture.channels())[i / picture.channels()] = samples[i];
        }
        return planes;
    }

    static void requireGrey(Picture picture, int side) {
        boolean grey = picture.channels() == 1
                && picture.bits() == Byte.SIZE
                && picture.palette().isEmpty();
        if (!grey || picture.width() != side || picture.height() != side) {
            throw new IllegalArgumentException("the paper's picture is " + side + "x" + side + " 8-bit grey");
        }
    }
}
