package org.intarsia.packet;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;

/** A piece that is a rectangle. It has the shortest border of any, and borders are what pieces pay for. */
record Rectangle(Area area, int pictureWidth) implements Piece {
    /** A cut moves to a multiple of up to this many pixels, which suits block coders, if its sides are long enough. */
    private static final int MAX_ALIGNMENT = 8;

    private static final int SIDE_PER_ALIGNMENT = 16;

    static Rectangle read(ByteSource source, Layout picture) {
        Area area = new Area(source.readVarint(), source.readVarint(), source.readVarint(), source.readVarint());
        require(
                !area.isEmpty()
                        && area.width() <= picture.width() - area.x()
                        && area.height() <= picture.height() - area.y(),
                "a piece lies outside the picture");
        return new Rectangle(area, picture.width());
    }

    @Override
    public void writeAddress(ByteSink sink) {
        sink.writeVarint(area.x());
        sink.writeVarint(area.y());
        sink.writeVarint(area.width());
        sink.writeVarint(area.height());
    }

    @Override
    public int pixels() {
        return area.width() * area.height();
    }

    @Override
    public boolean isCodable() {
        return pixels() <= MAX_ATLAS_PIXELS;
    }

    @Override
    public Atlas atlas() {
        int[] sources = new int[pixels()];
        Arrays.setAll(sources, i -> (area.y() + i / area.width()) * pictureWidth + area.x() + i % area.width());
        return new Atlas(area.width(), area.height(), sources);
    }

    @Override
    public List<Piece> cut(float[] costs, int parts) {
        if (parts == 1 || pixels() == 1) {
            return List.of(this);
        }
        boolean wide = area.width() >= area.height();
        int firstParts = parts / 2;
        int at = cutAt(profile(costs, wide), (double) firstParts / parts);
        Area first = new Area(area.x(), area.y(), wide ? at : area.width(), wide ? area.height() : at);
        Area second = (wide ? area.moved(at, 0) : area.moved(0, at)).intersect(area);
        List<Piece> pieces = new ArrayList<>(new Rectangle(first, pictureWidth).cut(costs, firstParts));
        pieces.addAll(new Rectangle(second, pictureWidth).cut(costs, parts - firstParts));
        return pieces;
    }

    /** The cost of the first columns or rows, for each number of them. */
    private double[] profile(float[] costs, boolean wide) {
        double[] sums = new double[1 + (wide ? area.width() : area.height())];
        for (int y = 0; y < area.height(); y++) {
            for (int x = 0; x < area.width(); x++) {
                sums[1 + (wide ? x : y)] += costs[(area.y() + y) * pictureWidth + area.x() + x];
            }
        }
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return sums;
    }

    private static int cutAt(double[] profile, double share) {
        int length = profile.length - 1;
        int step = Math.min(MAX_ALIGNMENT, Integer.highestOneBit(Math.max(1, length / SIDE_PER_ALIGNMENT)));
        double wanted = share * profile[length];
        int best = step;
        for (int at = step; at < length; at += step) {
            best = Math.abs(profile[at] - wanted) < Math.abs(profile[best] - wanted) ? at : best;
        }
        return best;
    }
}
