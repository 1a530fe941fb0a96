package org.intarsia.segment.smoothing;

import java.util.Arrays;
import org.intarsia.region.Chain;

/** A beam search, column by column, for the cheapest way through a corridor: the tolls plus the price of the turns. */
final class RouteSearch {
    /** The steps before and after a stretch whose prices depend on it. */
    private static final int CONTEXT = 32;

    private static final int AFTERMATH = 12;

    private final CountedTurns prices;
    private final int breadth;
    private Beam[] arrivals = new Beam[0];
    private Beam[] departures = new Beam[0];
    private Beam climbing;
    private Beam climbed;

    /** Pairs of a level at which a column was crossed, and the place of the crossing before it. */
    private int[] trails = new int[1024];

    private int trailCount;
    private int[] route = new int[0];

    RouteSearch(CountedTurns prices, int breadth) {
        this.prices = prices;
        this.breadth = breadth;
        this.climbing = new Beam(breadth);
        this.climbed = new Beam(breadth);
    }

    /** Moves the stretch of these steps, for which the corridor is open, if a cheaper route is found. */
    void improve(Corridor corridor, byte[] steps, int from, int end) {
        long history = 0;
        for (int i = Math.max(1, from - CONTEXT); i < from; i++) {
            history = history << 2 | Chain.turn(steps[i - 1], steps[i]);
        }
        int heading = steps[Math.max(0, from - 1)];
        int afterEnd = Math.min(steps.length, end + AFTERMATH);
        arrivals = cleared(arrivals, 1);
        arrivals[0].offer(0, history, heading, -1);
        Beam finished = search(corridor);
        float cheapest = price(history, heading, steps, from, afterEnd);
        int trail = -1;
        for (int i = 0; i < finished.size; i++) {
            float cost = finished.costs[i] + price(finished.histories[i], finished.headings[i], steps, end, afterEnd);
            if (cost < cheapest) {
                cheapest = cost;
                trail = finished.trails[i];
            }
        }
        if (trail >= 0) {
            route = route.length > corridor.columns ? route : new int[corridor.levels.length];
            for (int column = corridor.columns; column >= 1; column--) {
                route[column] = trails[trail];
                trail = trails[trail + 1];
            }
            corridor.moveTo(route);
        }
    }

    private float price(long earlier, int firstHeading, byte[] steps, int from, int end) {
        long history = earlier;
        float bits = 0;
        for (int i = from; i < end; i++) {
            int turn = Chain.turn(i == from ? firstHeading : steps[i - 1], steps[i]);
            if (turn == Chain.BACK) {
                return Float.POSITIVE_INFINITY;
            }
            bits += prices.ofTurn(history, turn);
            history = history << 2 | turn;
        }
        return bits;
    }

    /** Returns the routes that reach the corridor's far end. */
    private Beam search(Corridor corridor) {
        int low = corridor.levels[0];
        int high = low;
        trailCount = 0;
        for (int column = 1; column <= corridor.columns; column++) {
            int nextLow = corridor.lowest[column];
            int nextHigh = corridor.highest[column];
            departures = cleared(departures, nextHigh - nextLow + 1);
            for (int level = Math.max(low, nextLow); level <= Math.min(high, nextHigh); level++) {
                cross(corridor, column, level, arrivals[level - low]);
            }
            climb(corridor, column, low, high, 1, nextHigh);
            climb(corridor, column, low, high, -1, nextLow);
            Beam[] spare = arrivals;
            arrivals = departures;
            departures = spare;
            low = nextLow;
            high = nextHigh;
            leaveTrails(low, high);
        }
        return finish(corridor, low, high);
    }

    private Beam finish(Corridor corridor, int low, int high) {
        int last = corridor.columns + 1;
        int goal = corridor.levels[last];
        departures = cleared(departures, 1);
        Beam finished = departures[0];
        for (int side = -1; side <= 1; side += 2) {
            climb(corridor, last, low, high, side, goal);
            gather(climbing, finished);
        }
        if (goal >= low && goal <= high) {
            gather(arrivals[goal - low], finished);
        }
        return finished;
    }

    private static void gather(Beam from, Beam into) {
        for (int i = 0; i < from.size; i++) {
            into.offer(from.costs[i], from.histories[i], from.headings[i], from.trails[i]);
        }
    }

    /** Carries the routes that arrived between two levels up or down to the goal, crossing wherever they may. */
    private void climb(Corridor corridor, int column, int low, int high, int side, int goal) {
        int heading = side > 0 ? corridor.upward : Chain.opposite(corridor.upward);
        climbing.clear();
        for (int level = side > 0 ? low : high; (goal - level) * side > 0; ) {
            climbed.clear();
            climbing.extendInto(climbed, heading, 0, prices);
            if (level >= low && level <= high) {
                arrivals[level - low].extendInto(climbed, heading, 0, prices);
            }
            Beam spare = climbing;
            climbing = climbed;
            climbed = spare;
            level += side;
            if (column <= corridor.columns && level >= corridor.lowest[column] && level <= corridor.highest[column]) {
                cross(corridor, column, level, climbing);
            }
        }
    }

    private void cross(Corridor corridor, int column, int level, Beam routes) {
        Beam target = departures[level - corridor.lowest[column]];
        routes.extendInto(target, corridor.forward, corridor.toll(column, level), prices);
    }

    private void leaveTrails(int low, int high) {
        for (int level = low; level <= high; level++) {
            Beam beam = arrivals[level - low];
            if (trails.length < trailCount + 2 * beam.size) {
                trails = Arrays.copyOf(trails, 2 * trails.length);
            }
            for (int i = 0; i < beam.size; i++) {
                trails[trailCount] = level;
                trails[trailCount + 1] = beam.trails[i];
                beam.trails[i] = trailCount;
                trailCount += 2;
            }
        }
    }

    private Beam[] cleared(Beam[] beams, int count) {
        Beam[] enough = beams.length >= count ? beams : Arrays.copyOf(beams, 2 * count);
        for (int i = beams.length; i < enough.length; i++) {
            enough[i] = new Beam(breadth);
        }
        for (int i = 0; i < count; i++) {
            enough[i].clear();
        }
        return enough;
    }
}
