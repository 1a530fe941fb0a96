package org.intarsia.coder.block;

import static org.intarsia.coder.block.BlockContexts.AREAS;
import static org.intarsia.coder.block.BlockContexts.GAIN_BINS;
import static org.intarsia.coder.block.BlockContexts.KIND_BINS;
import static org.intarsia.coder.block.BlockContexts.RELATIONS;
import static org.intarsia.coder.block.plane.BlockCanvas.ACTIVITIES;

import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.BlockPiece;
import org.intarsia.coder.block.plane.Mode;
import org.intarsia.coder.block.plane.PieceCode;
import org.intarsia.coder.block.plane.TransformType;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.LogitModel;

/** Codes a piece: its mode, whether it has a residual, and the residual's transform and levels. */
public final class PieceSyntax {
    static final int INERTIA = 6;

    private static final int[] KIND_ORDER = {Mode.CROSS_FITTED, Mode.SURFACE, Mode.CROSS_SCALED, Mode.PLANAR, Mode.MEAN
    };

    public final LevelSyntax levels;

    private final LogitModel model;
    private final BlockPiece piece;
    private final int plane;
    private final int later;
    private final int[] previousGains = new int[2];
    private int recentDirection = Mode.NONE;

    PieceSyntax(LogitModel model, BlockPiece piece) {
        this.model = model;
        this.piece = piece;
        this.levels = new LevelSyntax(model, piece);
        this.plane = piece.canvas.earlier.size();
        this.later = Math.min(1, plane);
    }

    /** Writes the choice, or reads into it. */
    void code(BitCoder coder, boolean hasReferences, PieceCode choice) {
        choice.mode = codeMode(coder, hasReferences, choice.mode, choice.gains);
        if (Mode.isDirection(choice.mode)) {
            recentDirection = choice.mode;
        } else if (choice.mode == Mode.CROSS_SCALED) {
            System.arraycopy(choice.gains, 0, previousGains, 0, plane);
        }
        if (codeHasResidual(coder, choice.mode, choice.count > 0)) {
            choice.transform = codeTransform(coder, choice.mode, choice.transform);
            levels.code(coder, choice);
        } else {
            choice.count = 0;
        }
    }

    /** With no references, only the modes that need none are offered. */
    public boolean offers(int mode, boolean hasReferences) {
        return switch (mode) {
            case Mode.CROSS_SCALED -> plane > 0;
            case Mode.CROSS_FITTED -> plane > 0 && hasReferences;
            case Mode.SURFACE -> !hasReferences || piece.canvas.baseLayer.surfaces() != null;
            default -> hasReferences;
        };
    }

    public int codeMode(BitCoder coder, boolean hasReferences, int mode, int[] gains) {
        int area = piece.block.logArea() - 4;
        int sides = Mode.kind(BlockCanvas.mode(piece.left)) * Mode.KINDS + Mode.kind(BlockCanvas.mode(piece.above));
        int under = (plane * Mode.KINDS + Mode.kind(BlockCanvas.mode(piece.under))) * ACTIVITIES
                + BlockCanvas.activity(piece.under);
        int a = BlockContexts.KIND_SHAPE + ((plane * AREAS + area) * 2 + cut()) * KIND_BINS;
        int b = BlockContexts.KIND_SIDES + (later * Mode.KINDS * Mode.KINDS + sides) * KIND_BINS;
        int c = BlockContexts.KIND_HINT + ((later * 5 + sureness()) * ACTIVITIES + sideActivity()) * KIND_BINS;
        int d = BlockContexts.KIND_UNDER + under * KIND_BINS;
        for (int bin = 0; bin < KIND_BINS; bin++) {
            int kind = KIND_ORDER[bin];
            if (offers(kind, hasReferences)) {
                boolean onlyOneLeft = !hasReferences && (plane == 0 || kind == Mode.CROSS_SCALED);
                if (onlyOneLeft
                        || model.code(coder, mode == kind ? 1 : 0, INERTIA, a + bin, b + bin, c + bin, d + bin) == 1) {
                    for (int source = 0; kind == Mode.CROSS_SCALED && source < plane; source++) {
                        gains[source] = codeGain(coder, source, gains[source]);
                    }
                    return kind;
                }
            }
        }
        return codeDirection(coder, mode);
    }

    /** Halves the range of directions six times, knowing where the neighbours' directions lie in relation to it. */
    private int codeDirection(BitCoder coder, int direction) {
        int node = 1;
        for (int level = 0; level < BlockContexts.DIRECTION_BITS; level++) {
            int half = Mode.DIRECTIONS >> (level + 1);
            int middle = (2 * node + 1) * half - Mode.DIRECTIONS;
            int row = level * RELATIONS;
            int left = relation(BlockCanvas.mode(piece.left), middle, half);
            int above = relation(BlockCanvas.mode(piece.above), middle, half);
            int bit = model.code(
                    coder,
                    direction >= middle ? 1 : 0,
                    INERTIA,
                    BlockContexts.DIRECTION_NODE + later * Mode.DIRECTIONS + node,
                    BlockContexts.DIRECTION_SHAPE + piece.block.shape() * Mode.DIRECTIONS + node,
                    BlockContexts.DIRECTION_SIDES + (row + left) * RELATIONS + above,
                    BlockContexts.DIRECTION_HINT + (row + relation(piece.hint, middle, half)) * 4 + piece.confidence,
                    BlockContexts.DIRECTION_UNDER
                            + (row + relation(BlockCanvas.mode(piece.under), middle, half)) * BlockContexts.PLANES
                            + plane,
                    BlockContexts.DIRECTION_RECENT
                            + (row + relation(recentDirection, middle, half)) * 3
                            + Math.min(2, piece.confidence));
            node = 2 * node + bit;
        }
        return node - Mode.DIRECTIONS;
    }

    /** 0 if far or no direction; else its side, and whether it is by the middle, within the range, or beyond it. */
    private static int relation(int mode, int middle, int half) {
        int offset = ((mode - middle + 32) & 63) - 32;
        int distance = offset < 0 ? -1 - offset : offset;
        if (!Mode.isDirection(mode) || distance >= 2 * half + 4) {
            return 0;
        }
        int zone = distance >= half + 2 ? 3 : distance >= half ? 2 : distance > half / 4 ? 1 : 0;
        return 1 + 2 * zone + (offset < 0 ? 0 : 1);
    }

    /** The magnitude's bit length in unary, the sign, and the remaining digits. */
    private int codeGain(BitCoder coder, int source, int gain) {
        int previous = previousGains[source];
        int previousLength = 32 - Integer.numberOfLeadingZeros(Math.abs(previous));
        int a = BlockContexts.GAIN_PLANE + (plane - 1 + source) * GAIN_BINS;
        int b = BlockContexts.GAIN_AREA + (piece.block.logArea() - 4) * GAIN_BINS;
        int c = BlockContexts.GAIN_PREVIOUS + (2 * previousLength + (previous < 0 ? 1 : 0)) * GAIN_BINS;
        int d = BlockContexts.GAIN_UNDER + BlockCanvas.activity(piece.under) * GAIN_BINS;
        int magnitude = Math.abs(gain);
        int length = 0;
        while (1 << length <= PieceCode.MAX_GAIN
                && model.code(
                                coder,
                                magnitude >> length != 0 ? 1 : 0,
                                INERTIA,
                                a + length,
                                b + length,
                                c + length,
                                d + length)
                        == 1) {
            length++;
        }
        if (length == 0) {
            return 0;
        }
        int bin = 6 + length;
        boolean negative = model.code(coder, gain < 0 ? 1 : 0, INERTIA, a + bin, b + bin, c + bin, d + bin) == 1;
        magnitude = (1 << (length - 1)) | coder.codeBits(magnitude, length - 1);
        return negative ? -magnitude : magnitude;
    }

    public boolean codeHasResidual(BitCoder coder, int mode, boolean has) {
        Block box = piece.box;
        return model.code(
                        coder,
                        has ? 1 : 0,
                        INERTIA,
                        BlockContexts.CODED_SHAPE + (plane * Block.SHAPES + box.shape()) * 2 + cut(),
                        BlockContexts.CODED_SIDES
                                + (later * ACTIVITIES + BlockCanvas.activity(piece.left)) * ACTIVITIES
                                + BlockCanvas.activity(piece.above),
                        BlockContexts.CODED_MODE
                                + ((later * Mode.KINDS + Mode.kind(mode)) * 5 + sureness()) * 2
                                + cut(),
                        BlockContexts.CODED_UNDER
                                + (plane * ACTIVITIES + BlockCanvas.activity(piece.under)) * AREAS
                                + box.logArea()
                                - 4)
                == 1;
    }

    public TransformType codeTransform(BitCoder coder, int mode, TransformType type) {
        int types = TransformType.COUNT;
        int modeClass = Mode.isDirection(mode) ? (mode + 3) / 4 : 16 + Mode.kind(mode);
        int a = BlockContexts.TYPE_SHAPE + (later * Block.SHAPES + piece.box.shape()) * types;
        int b = BlockContexts.TYPE_MODE + modeClass * types;
        int c = BlockContexts.TYPE_SIDES
                + (BlockCanvas.family(piece.left) * TransformType.FAMILIES + BlockCanvas.family(piece.above)) * types;
        int d = BlockContexts.TYPE_ACTIVITY + ((later * ACTIVITIES + sideActivity()) * 2 + cut()) * types;
        int pending = 0;
        for (int next = 1; next < types; next++) {
            if (TransformType.at(next).suits(piece)) {
                int bit = type == TransformType.at(pending) ? 1 : 0;
                if (model.code(coder, bit, INERTIA, a + pending, b + pending, c + pending, d + pending) == 1) {
                    break;
                }
                pending = next;
            }
        }
        return TransformType.at(pending);
    }

    private int cut() {
        return piece.isCut() ? 1 : 0;
    }

    private int sureness() {
        return piece.hint == Mode.NONE ? 4 : piece.confidence;
    }

    private int sideActivity() {
        return (BlockCanvas.activity(piece.left) + BlockCanvas.activity(piece.above) + 1) / 2;
    }
}
