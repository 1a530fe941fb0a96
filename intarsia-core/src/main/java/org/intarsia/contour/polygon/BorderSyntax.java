package org.intarsia.contour.polygon;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.picture.Interruption;

/** Codes borders as a walk over their graph: each vertex tells the steps to the neighbours that it is not yet joined to. */
public final class BorderSyntax {
    private static final int MOST_SEGMENTS_AT_VERTEX = 4;
    private static final int MEMORY = 255;

    /** A vertex that is still to be left, and the step that first reached it. */
    private record Arrival(int corner, Step step) {}

    private final BitCoder coder;
    private final Lattice lattice;

    /** The segments not yet coded, by each of their ends; empty when decoding. */
    private final NavigableMap<Integer, List<Integer>> waiting = new TreeMap<>();

    private final byte[] degrees;
    private final IntStream.Builder ends = IntStream.builder();
    private final IntegerModel gaps = new IntegerModel(1);
    private final AdaptiveBits more = new AdaptiveBits(2 * MOST_SEGMENTS_AT_VERTEX, MEMORY);
    private final StepModel steps = new StepModel();

    /** No segment is longer than the contour that it stands for, so all together have no more than every crack. */
    private long lengthLeft;

    private BorderSyntax(BitCoder coder, Lattice lattice) {
        this.coder = coder;
        this.lattice = lattice;
        this.degrees = new byte[lattice.count()];
        this.lengthLeft = 2L * lattice.width() * lattice.height();
    }

    public static byte[] write(Borders borders) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        BorderSyntax syntax = new BorderSyntax(encoder, borders.lattice());
        int[] ends = borders.ends();
        for (int at = 0; at < ends.length; at++) {
            syntax.waiting
                    .computeIfAbsent(ends[at], corner -> new ArrayList<>())
                    .add(ends[at ^ 1]);
        }
        syntax.code();
        return encoder.finish();
    }

    /** Takes all of the source. The segments come back in an order of the code's own. */
    public static Borders read(ByteSource source, int width, int height) {
        return new BorderSyntax(new ArithmeticDecoder(source), new Lattice(width, height)).code();
    }

    private Borders code() {
        int start = -1;
        while (true) {
            int gap = gaps.code(coder, 0, waiting.isEmpty() ? 0 : waiting.firstKey() - start);
            if (gap == 0) {
                return new Borders(lattice, ends.build().toArray());
            }
            require(gap < lattice.count() - start, "a polygon starts outside the picture");
            start += gap;
            Deque<Arrival> open = new ArrayDeque<>(List.of(new Arrival(start, Step.NONE)));
            while (!open.isEmpty()) {
                Interruption.check();
                leave(open.pop(), open);
            }
        }
    }

    private void leave(Arrival arrival, Deque<Arrival> open) {
        int from = arrival.corner;
        int x = lattice.x(from);
        int y = lattice.y(from);
        int context = lattice.alongFrame(from, from) ? MOST_SEGMENTS_AT_VERTEX : 0;
        while (degrees[from] < MOST_SEGMENTS_AT_VERTEX
                && more.code(coder, context + degrees[from], waiting.containsKey(from) ? 1 : 0) == 1) {
            int known = waiting.getOrDefault(from, List.of(from)).get(0);
            Step step = steps.code(coder, new Step(lattice.x(known) - x, lattice.y(known) - y), arrival.step);
            lengthLeft -= (long) Math.abs(step.dx()) + Math.abs(step.dy());
            require(lengthLeft >= 0, "its polygons are longer than any contours");
            require(
                    step.dx() >= -x
                            && step.dx() <= lattice.width() - x
                            && step.dy() >= -y
                            && step.dy() <= lattice.height() - y,
                    "a polygon leaves the picture");
            int to = lattice.corner(x + step.dx(), y + step.dy());
            require(degrees[to] < MOST_SEGMENTS_AT_VERTEX, "too many polygons meet at one vertex");
            if (degrees[to] == 0) {
                open.push(new Arrival(to, step));
            }
            join(from, to);
            join(to, from);
        }
    }

    private void join(int corner, int other) {
        degrees[corner]++;
        ends.add(corner);
        waiting.computeIfPresent(corner, (key, others) -> {
            others.remove(Integer.valueOf(other));
            return others.isEmpty() ? null : others;
        });
    }
}
