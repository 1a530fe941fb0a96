package org.intarsia.packet;

import java.util.Arrays;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.jspecify.annotations.Nullable;

/**
 * A piece's pixels laid out as a small picture, for any tile coder.
 *
 * @param sources for each of its pixels the picture's, or {@link #UNUSED}
 */
public record Atlas(int width, int height, int[] sources) {
    public static final int UNUSED = -1;

    Layout layout(Layout picture) {
        return picture.withSize(width, height);
    }

    /** The pixels whose values do not matter, if there are any. */
    public boolean @Nullable [] unused() {
        if (Arrays.stream(sources).noneMatch(source -> source == UNUSED)) {
            return null;
        }
        boolean[] unused = new boolean[sources.length];
        for (int i = 0; i < unused.length; i++) {
            unused[i] = sources[i] == UNUSED;
        }
        return unused;
    }

    /** Copies the pixels out. An unused one repeats the last used one, which costs an exact coder little. */
    public Samples gather(Samples picture) {
        Samples part = new Samples(layout(picture.layout()));
        int channels = picture.layout().channels();
        int source = Arrays.stream(sources)
                .filter(pixel -> pixel != UNUSED)
                .findFirst()
                .orElseThrow();
        for (int i = 0; i < sources.length; i++) {
            source = sources[i] == UNUSED ? source : sources[i];
            for (int c = 0; c < channels; c++) {
                part.set(i * channels + c, picture.get(source * channels + c));
            }
        }
        return part;
    }

    /** Copies the pixels back, and marks them. */
    void scatter(Planes part, Samples picture, boolean[] received) {
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] != UNUSED) {
                received[sources[i]] = true;
                for (int c = 0; c < part.channels(); c++) {
                    picture.set(sources[i] * part.channels() + c, part.plane(c)[i]);
                }
            }
        }
    }
}
