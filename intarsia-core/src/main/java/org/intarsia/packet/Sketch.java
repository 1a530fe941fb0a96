package org.intarsia.packet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/**
 * The last resort: a few samples of the whole picture in every packet. Each packet has its own, at points of Roberts's
 * low-discrepancy sequence, so any one gives a picture and each further one improves it.
 */
public final class Sketch {
    /** A packet gives this part of its bytes to the sketch. */
    private static final int SHARE = 128;

    /** Room for two points in colour, since one alone may be unlike the rest of the picture. */
    private static final int LEAST_BYTES = 4;

    private static final int MAX_POINTS = 64;
    private static final int COARSE_BITS = 5;

    /** 2^32 over the plastic number, and over its square. */
    private static final long STEP_X = 0xC13FA9A9L;

    private static final long STEP_Y = 0x91E10DA5L;

    /** A mean is taken over this many taps each way. */
    private static final int TAPS = 8;

    private static final int MAX_GRID_SIDE = 64;
    private static final int MAX_POINTS_DRAWN = 4096;

    private final Layout layout;
    private final boolean continuous;
    private final int bits;
    private final int points;

    public Sketch(Scheme scheme, int packetSize) {
        layout = scheme.sketchLayout();
        continuous = scheme.continuous();
        bits = continuous && layout.bits() == Byte.SIZE ? COARSE_BITS : layout.bits();
        int budget = Math.max(LEAST_BYTES, packetSize / SHARE);
        points = Math.max(1, Math.min(MAX_POINTS, budget * Byte.SIZE / (bits * layout.channels())));
    }

    public int bytes() {
        return (points * layout.channels() * bits - 1) / Byte.SIZE + 1;
    }

    /** The samples for one packet of a stream. Channels that the sketch lacks are left out. */
    public byte[] write(Samples colours, int index, int count) {
        // Between the spacing of one packet's points and that of all the points.
        double side = continuous ? Math.sqrt(layout.pixels() / (points * Math.sqrt(count))) : 0;
        BitSet packed = new BitSet();
        int at = 0;
        for (int point = 0; point < points; point++) {
            for (int c = 0; c < layout.channels(); c++) {
                int mean = mean(colours, x(index, point), y(index, point), c, side);
                long value = bits == layout.bits() ? mean : Math.round((double) mean * most() / layout.maxValue());
                for (int bit = 0; bit < bits; bit++) {
                    packed.set(at++, (value >> bit & 1) != 0);
                }
            }
        }
        return Arrays.copyOf(packed.toByteArray(), bytes());
    }

    /** The picture that the packets' samples suggest. */
    Samples draw(Collection<Packet> packets) {
        List<Point> known = packets.stream()
                .limit(MAX_POINTS_DRAWN / points)
                .<Point>mapMulti((packet, sink) -> {
                    BitSet packed = BitSet.valueOf(packet.sketch());
                    for (int point = 0; point < points; point++) {
                        sink.accept(new Point(x(packet.index(), point), y(packet.index(), point), read(packed, point)));
                    }
                })
                .toList();
        Reduction reduction = Reduction.toAtMost(layout, MAX_GRID_SIDE, continuous);
        Samples grid = new Samples(reduction.reduced());
        for (int pixel = 0; pixel < grid.layout().pixels(); pixel++) {
            double x = reduction.centre(pixel % grid.layout().width());
            double y = reduction.centre(pixel / grid.layout().width());
            int[] values = continuous ? interpolate(known, x, y) : nearest(known, x, y);
            for (int c = 0; c < values.length; c++) {
                grid.set(pixel * values.length + c, values[c]);
            }
        }
        return reduction.enlarge(grid);
    }

    private record Point(int x, int y, int[] values) {
        double squaredDistance(double toX, double toY) {
            return (x - toX) * (x - toX) + (y - toY) * (y - toY);
        }
    }

    /** Shepard's weights, which level off within the points' spacing. */
    private int[] interpolate(List<Point> known, double x, double y) {
        double squaredSpacing = (double) layout.pixels() / known.size();
        double[] sums = new double[layout.channels()];
        double total = 0;
        for (Point point : known) {
            double closeness = 1 / (1 + point.squaredDistance(x, y) / squaredSpacing);
            double weight = closeness * closeness * closeness * closeness;
            total += weight;
            for (int c = 0; c < sums.length; c++) {
                sums[c] += weight * point.values()[c];
            }
        }
        double scale = 1 / total;
        return Arrays.stream(sums)
                .mapToInt(sum -> (int) Math.round(sum * scale))
                .toArray();
    }

    private static int[] nearest(List<Point> known, double x, double y) {
        Point best = known.get(0);
        for (Point point : known) {
            best = point.squaredDistance(x, y) < best.squaredDistance(x, y) ? point : best;
        }
        return best.values();
    }

    private int[] read(BitSet packed, int point) {
        int[] values = new int[layout.channels()];
        for (int c = 0; c < values.length; c++) {
            int value = 0;
            for (int bit = 0; bit < bits; bit++) {
                value |= (packed.get((point * values.length + c) * bits + bit) ? 1 : 0) << bit;
            }
            values[c] = bits == layout.bits() ? value : value * layout.maxValue() / most();
        }
        return values;
    }

    private int mean(Samples colours, int x, int y, int channel, double side) {
        long sum = 0;
        for (int down = 0; down < TAPS; down++) {
            int row = tap(y, down, side, layout.height());
            for (int across = 0; across < TAPS; across++) {
                int pixel = row * layout.width() + tap(x, across, side, layout.width());
                sum += colours.get(pixel * colours.layout().channels() + channel);
            }
        }
        return (int) (sum / (TAPS * TAPS));
    }

    private static int tap(int centre, int tap, double side, int length) {
        return (int) Math.max(0, Math.min(length - 1, Math.round(centre + side * ((tap + 0.5) / TAPS - 0.5))));
    }

    private int most() {
        return (1 << bits) - 1;
    }

    private int x(int index, int point) {
        return coordinate(index, point, STEP_X, layout.width());
    }

    private int y(int index, int point) {
        return coordinate(index, point, STEP_Y, layout.height());
    }

    private int coordinate(int index, int point, long step, int length) {
        int fraction = (int) (((long) index * points + point + 1) * step);
        return (int) ((Integer.toUnsignedLong(fraction) * length) >>> Integer.SIZE);
    }
}
