package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.tile.TileDecoder;

/** A piece that is a rectangle. It has the shortest border of any, and borders are what pieces pay for. */
public record Rectangle(Area area, int pictureWidth) implements PacketPiece {
    /** However coarse the grain, a side can be cut in at least this many places. */
    private static final int LEAST_STEPS = 4;

    /** How much uneven costs a cut may trade for staying in the middle, and for crossing the longer side. */
    private static final double SHAPE_WEIGHT = 0.08;

    private static final int ADDRESS_UNIT = 16;

    /** A cut across the columns or the rows, and how many parts its first side is to make. */
    private record Cut(boolean columns, int at, int firstParts, double badness) {}

    static Rectangle read(ByteSource source, Layout picture) {
        long left = readLength(source);
        long top = readLength(source);
        long width = readLength(source);
        long height = readLength(source);
        require(
                width > 0 && height > 0 && left + width <= picture.width() && top + height <= picture.height(),
                "a piece lies outside the picture");
        return new Rectangle(new Area((int) left, (int) top, (int) width, (int) height), picture.width());
    }

    @Override
    public void writeAddress(ByteSink sink) {
        writeLength(sink, area.x());
        writeLength(sink, area.y());
        writeLength(sink, area.width());
        writeLength(sink, area.height());
    }

    /** Most lengths are whole units, and then take one byte. The lowest bit tells whether a remainder follows. */
    private static void writeLength(ByteSink sink, int length) {
        int remainder = length % ADDRESS_UNIT;
        sink.writeVarint(length / ADDRESS_UNIT * 2 + (remainder == 0 ? 0 : 1));
        if (remainder != 0) {
            sink.writeByte(remainder);
        }
    }

    private static long readLength(ByteSource source) {
        int code = source.readVarint();
        return (long) (code / 2) * ADDRESS_UNIT + (code % 2 == 0 ? 0 : source.readByte());
    }

    @Override
    public int pixels() {
        return area.width() * area.height();
    }

    @Override
    public boolean isCodable() {
        return TileDecoder.fits(area.width(), area.height(), MAX_ATLAS_PIXELS);
    }

    @Override
    public Atlas atlas() {
        int[] sources = new int[pixels()];
        Arrays.setAll(sources, i -> (area.y() + i / area.width()) * pictureWidth + area.x() + i % area.width());
        return new Atlas(area.width(), area.height(), sources);
    }

    @Override
    public List<PacketPiece> cut(float[] costs, int parts, int grain) {
        if (parts == 1 || pixels() == 1) {
            return List.of(this);
        }
        Cut cut = Stream.concat(cuts(costs, parts, grain, true), cuts(costs, parts, grain, false))
                .min(Comparator.comparingDouble(Cut::badness))
                .orElseThrow();
        Area second = (cut.columns() ? area.moved(cut.at(), 0) : area.moved(0, cut.at())).intersect(area);
        Area first = cut.columns()
                ? new Area(area.x(), area.y(), cut.at(), area.height())
                : new Area(area.x(), area.y(), area.width(), cut.at());
        List<PacketPiece> pieces =
                new ArrayList<>(new Rectangle(first, pictureWidth).cut(costs, cut.firstParts(), grain));
        pieces.addAll(new Rectangle(second, pictureWidth).cut(costs, parts - cut.firstParts(), grain));
        return pieces;
    }

    private Stream<Cut> cuts(float[] costs, int parts, int grain, boolean columns) {
        double[] profile = profile(costs, columns);
        int length = profile.length - 1;
        int step = Math.min(grain, Integer.highestOneBit(Math.max(1, length / LEAST_STEPS)));
        double shortness = (double) Math.max(area.width(), area.height()) / length - 1;
        return IntStream.rangeClosed(1, (length - 1) / step).mapToObj(steps -> {
            double share = profile[steps * step] / profile[length];
            int firstParts = (int) Math.max(1, Math.min(parts - 1, Math.round(share * parts)));
            double unevenness = Math.abs(share * parts - firstParts) / Math.min(firstParts, parts - firstParts);
            double offCentre = Math.abs(2 * share - 1);
            return new Cut(columns, steps * step, firstParts, unevenness + SHAPE_WEIGHT * (shortness + offCentre));
        });
    }

    /** The cost of the first columns or rows, for each number of them. */
    private double[] profile(float[] costs, boolean columns) {
        double[] sums = new double[1 + (columns ? area.width() : area.height())];
        for (int y = 0; y < area.height(); y++) {
            for (int x = 0; x < area.width(); x++) {
                sums[1 + (columns ? x : y)] += costs[(area.y() + y) * pictureWidth + area.x() + x];
            }
        }
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }
}
