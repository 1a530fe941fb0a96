package org.intarsia.encode.quality;

import java.util.List;
import java.util.stream.IntStream;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;

/** Samples a picture by squares that are scattered evenly over it. */
final class Patches {
    /** A prime above the number of squares taken, whose multiples keep them from lining up in columns. */
    private static final long JITTER = 7919;

    private Patches() {}

    /** At most so many squares of a grid, cut short at the picture's edges. */
    static List<Area> areas(Layout layout, int side, int most) {
        int columns = (layout.width() - 1) / side + 1;
        long squares = (long) columns * ((layout.height() - 1) / side + 1);
        int taken = (int) Math.min(squares, most);
        return IntStream.range(0, taken)
                .mapToObj(n -> {
                    int square = (int) ((n * squares + n * JITTER % taken * (squares - taken) / taken) / taken);
                    int x = square % columns * side;
                    int y = square / columns * side;
                    return new Area(x, y, Math.min(side, layout.width() - x), Math.min(side, layout.height() - y));
                })
                .toList();
    }

    /** Their colour channels. */
    static List<Planes> read(Samples samples, int side, int most) {
        return areas(samples.layout(), side, most).stream()
                .map(area -> samples.read(area).slice(0, samples.layout().colourChannels()))
                .toList();
    }
}
