package org.intarsia.coder.edges;

import static org.intarsia.coder.edges.EdgeRow.NONE;
import static org.intarsia.coder.edges.EdgeRow.ORPHAN;
import static org.intarsia.entropy.BadDataException.require;

import java.util.function.Function;
import org.intarsia.coder.edges.decision.Decider;
import org.intarsia.coder.edges.decision.Question;
import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;
import org.intarsia.region.RunTable;

/**
 * Codes the runs of each row against those of the row above. A run that lies under one of its own label ends where
 * that one's edge has moved to, or at a birth; any other run grows pixel by pixel until it ends or comes under its
 * label. So the decisions follow the contours, and a flat area costs none.
 */
public final class RowSyntax {
    private final Sweep sweep;
    private final MoveModel moves;
    private final BirthModel births;
    private final LabelModel labels;
    private final Walk walk;
    private final RunTable wanted;
    private final boolean encoding;
    private final int width;

    /** The run above that holds the first pixel not yet known. */
    private int under;

    /** The last run above whose edge has been moved. */
    private int finished;

    /** How the latest run ended, as one of {@link LabelModel}'s situations. */
    private int situation;

    /** The number of the present run in the table, and its end if that is known. */
    private int run;

    private int wantedEnd;

    /** A decoder passes an empty table of the right size. */
    public RowSyntax(BitCoder coder, Function<Question, Decider> deciders, RunTable wanted, int frameHeight) {
        this.wanted = wanted;
        this.encoding = !coder.isDecoding();
        this.width = wanted.width();
        sweep = new Sweep(width, frameHeight, wanted.height() / frameHeight);
        walk = new Walk(sweep.frameEdge);
        moves = new MoveModel(sweep, deciders.apply(Question.MOVE));
        PlaceModel places = new PlaceModel(sweep, coder, deciders.apply(Question.PLACE));
        births = new BirthModel(sweep, deciders.apply(Question.BIRTH), places);
        labels = new LabelModel(
                sweep,
                coder,
                deciders.apply(Question.EXPECTED),
                deciders.apply(Question.NOVEL),
                deciders.apply(Question.CANDIDATE));
    }

    /** Codes every row, and returns the runs. */
    public RunTable code() {
        for (sweep.frame = 0; sweep.frame < wanted.height() / sweep.frameHeight; sweep.frame++) {
            beginFrame();
            for (sweep.y = 0; sweep.y < sweep.frameHeight; sweep.y++, sweep.tileRow++) {
                Interruption.check();
                codeRow();
                finishRow();
            }
        }
        return sweep.runs;
    }

    /** Above a frame lies the first row of the frame before, or a run of label 0. */
    private void beginFrame() {
        EdgeRow above = sweep.above;
        above.count = 0;
        if (sweep.frame == 0) {
            above.add(0, width, ORPHAN, 0);
        } else {
            sweep.earlier.begin(sweep.frame);
            int top = sweep.earlier.lastRow(0);
            for (int first = sweep.runs.first(top); first < sweep.runs.first(top + 1); first++) {
                above.add(sweep.runs.label(first), sweep.runs.end(first), ORPHAN, 0);
                above.edges[above.count] = new Edge(0);
            }
        }
        above.close();
        sweep.columns.clear();
    }

    private void codeRow() {
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        row.count = 0;
        under = 1;
        finished = 0;
        situation = LabelModel.AT_FRAME;
        for (int x = 0; x < width; x = row.ends[row.count], run++) {
            while (above.ends[under] <= x) {
                under++;
            }
            wantedEnd = encoding ? wanted.end(run) : 0;
            int wantedLabel = encoding ? wanted.label(run) : 0;
            int continued = expectedRun(x);
            if (continued != ORPHAN
                    && labels.codeExpected(situation, x, under, continued, continues(continued, wantedLabel))) {
                walk.label = above.labels[continued];
                adopt(continued - 1, x);
                if (continued < under) {
                    codeLoose(x);
                } else {
                    codeUnder(continued, Math.max(x + 1, above.ends[continued - 1]));
                }
            } else {
                // A run ahead may be refused for being out of reach, and then its label is still possible.
                int refused = continued == ORPHAN || continued > under ? NONE : above.labels[continued];
                int label = labels.code(situation, x, under, refused, wantedLabel);
                require(label != row.labels[row.count] && label != refused, "a run has the label of its neighbour");
                walk.label = label;
                codeLoose(x);
            }
        }
    }

    /** The run above that the run at x is expected to continue, or {@link EdgeRow#ORPHAN}. */
    private int expectedRun(int x) {
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        if (situation == LabelModel.BORN) {
            return ORPHAN;
        }
        if (above.labels[under] != row.labels[row.count]) {
            return under;
        }
        int beside = above.ends[under - 1] == x ? under - 1 : under + 1;
        return beside > above.count ? ORPHAN : beside;
    }

    private boolean continues(int continued, int label) {
        return label == sweep.above.labels[continued] && wantedEnd >= sweep.above.ends[continued - 1];
    }

    /** Where two edges meet, the one that goes on is the one whose course fits better. */
    private void adopt(int parent, int x) {
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        int present = row.parents[row.count];
        if (parent > present && present != ORPHAN) {
            int shift = x - above.ends[parent];
            int presentMiss = Math.abs(row.shifts[row.count] - above.edges[present].shift);
            if (Math.abs(shift - above.edges[parent].shift) < presentMiss) {
                row.parents[row.count] = parent;
                row.shifts[row.count] = shift;
            }
        }
    }

    /** Codes the end of a run whose first pixel does not lie under its label. */
    private void codeLoose(int start) {
        int parent = sweep.row.parents[sweep.row.count];
        if (sweep.above.labels[under - 1] == walk.label && under - 1 > parent && situation != LabelModel.BORN) {
            begin(Walk.SECOND, under - 1);
        } else if (parent != ORPHAN) {
            begin(Walk.FORK, parent);
        } else {
            begin(situation == LabelModel.BORN ? Walk.BORN : Walk.LOOSE, ORPHAN);
        }
        int origin = walk.parent == ORPHAN ? start : sweep.above.ends[walk.parent];
        int end = walkRight(origin, start + 1, under);
        if (end >= 0) {
            endAt(end, origin);
        } else {
            codeUnder(walk.under, walk.x + 1);
        }
    }

    /** Codes the end of a run that is known up to x, where it lies under a run of its label. */
    private void codeUnder(int first, int firstUnknown) {
        EdgeRow above = sweep.above;
        int x = firstUnknown;
        for (under = first; ; under = walk.under, x = walk.x + 1) {
            // Or a row could take time by the square of its width.
            require(under > finished, "two runs continue the same run");
            int origin = above.ends[under];
            int birth = origin - x < 2 ? BirthModel.NONE : births.code(under, x, encoding ? wantedBirth(origin) : 0);
            if (birth != BirthModel.NONE) {
                sweep.row.add(walk.label, birth, ORPHAN, -1);
                situation = LabelModel.BORN;
                return;
            }
            finished = under;
            int end = codeShift(origin, x);
            if (end >= 0) {
                endAt(end, origin);
                return;
            }
        }
    }

    /** The present run ends at a birth if its label comes back before the run above ends. */
    private int wantedBirth(int origin) {
        for (int next = run; wanted.end(next) < origin; next++) {
            if (wanted.label(next + 1) == walk.label) {
                return wantedEnd;
            }
        }
        return BirthModel.NONE;
    }

    /** An edge first tries the way that it last went. Returns what {@link #walkRight} does. */
    private int codeShift(int origin, int least) {
        if (origin == width) {
            begin(Walk.FROM_FRAME, ORPHAN);
            return walkLeft(origin, least);
        }
        begin(Walk.FIRST, under);
        boolean leftFirst = walk.edge.step < 0;
        int end = leftFirst ? walkLeft(origin, least) : walkRight(origin, origin, under);
        if (end != origin) {
            return end;
        }
        walk.kind = Walk.SECOND;
        return leftFirst ? walkRight(origin, origin, under) : walkLeft(origin, least);
    }

    private void begin(int kind, int parent) {
        walk.kind = kind;
        walk.parent = parent;
        walk.edge = sweep.above.edges[parent];
        moves.begin();
    }

    private int walkLeft(int origin, int least) {
        walk.direction = -1;
        walk.under = under;
        int end = origin;
        for (; end > least; end--) {
            walk.x = end - 1;
            walk.steps = origin - end;
            if (!moves.code(walk, wantedEnd < end)) {
                break;
            }
        }
        return end;
    }

    /** Returns the end, or -1 if the run has taken a pixel under its own label, which the walk then holds. */
    private int walkRight(int origin, int from, int firstUnder) {
        EdgeRow above = sweep.above;
        walk.direction = 1;
        walk.under = firstUnder;
        int end = from;
        for (; end < width; end++) {
            walk.under += (above.ends[walk.under] - end - 1) >>> 31;
            walk.x = end;
            walk.steps = end - origin;
            if (!moves.code(walk, wantedEnd > end)) {
                break;
            }
            if (above.labels[walk.under] == walk.label) {
                return -1;
            }
        }
        return end;
    }

    private void endAt(int end, int origin) {
        EdgeRow row = sweep.row;
        moves.end(walk, end);
        situation = walk.parent == ORPHAN
                ? LabelModel.AFTER_ORPHAN
                : walk.kind == Walk.FORK ? LabelModel.AFTER_FORK : LabelModel.AFTER_EDGE;
        row.add(walk.label, end, walk.parent, end - origin);
    }

    /** Gives each run its edge, and makes the row the one above. */
    private void finishRow() {
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        int first = sweep.runs.count();
        for (int at = 1; at < row.count; at++) {
            int parent = row.parents[at];
            row.edges[at] = parent == ORPHAN ? newEdge(at) : above.edges[parent].heir();
        }
        for (int at = 1; at < row.count; at++) {
            if (row.parents[at] != ORPHAN) {
                advance(at);
            }
        }
        row.close();
        for (int at = 1; at <= row.count; at++) {
            sweep.runs.add(row.labels[at], row.ends[at]);
            labels.offers.noteRun(row.labels[at], row.ends[at - 1], row.ends[at]);
            if (sweep.stack) {
                boolean linked = row.parents[at] != ORPHAN && sweep.y > 0 && at < row.count;
                int parent = linked ? first - above.count + row.parents[at] - 1 : EarlierFrames.ABSENT;
                sweep.earlier.note(first + at - 1, row.edges[at].recent, parent);
            }
        }
        sweep.columns.note(above, row, sweep.y);
        sweep.above = row;
        sweep.row = above;
    }

    /** The sides of a new run are guessed to spread by half its length. */
    private Edge newEdge(int at) {
        EdgeRow row = sweep.row;
        return new Edge(row.shifts[at] < 0 ? -(row.length(at + 1) + 1) / 2 : (row.length(at) + 1) / 2);
    }

    private void advance(int at) {
        EdgeRow above = sweep.above;
        EdgeRow row = sweep.row;
        int parent = row.parents[at];
        Edge edge = row.edges[at];
        moves.advance(edge, row.shifts[at], row.ends[at]);
        if (above.labels[parent] != row.labels[at] || above.labels[parent + 1] != row.labels[at + 1]) {
            edge.sinceJunction = 0;
        }
    }
}
