package org.intarsia.contour.stroke;

import org.intarsia.contour.crack.Heading;

/** The stroke code's state machine. With the side of the last turn, its eight states are Ausbeck's sixteen contexts. */
enum TurnHistory {
    /** A turn to the same side as the one before: ll, rr. */
    CURL(0),
    /** A turn to the other side: rl, lr. */
    ZIGZAG(1),
    /** More than one in a row: rl(rl)+, lr(lr)+. */
    STAIRS(2),
    /** A curl that ends a zigzag: l(lr)+l, r(lr)+r. */
    CURL_AFTER_ZIGZAG(3),
    /** ls, rs. */
    STRAIGHT(4),
    /** lss+, rss+. */
    LONG_STRAIGHT(5),
    /** (rl)+s, (lr)+s. */
    STRAIGHT_AFTER_ZIGZAG(6),
    /** (rl)+ss+, (lr)+ss+. */
    LONG_STRAIGHT_AFTER_ZIGZAG(7);

    static final int CONTEXTS = 16;

    private final int number;

    TurnHistory(int number) {
        this.number = number;
    }

    int context(int lastTurn) {
        return 2 * number + (lastTurn == Heading.LEFT ? 1 : 0);
    }

    TurnHistory after(int turn, int lastTurn) {
        boolean zigzagging = this == ZIGZAG || this == STAIRS;
        if (turn == lastTurn) {
            return zigzagging ? CURL_AFTER_ZIGZAG : CURL;
        }
        if (turn != Heading.STRAIGHT) {
            return zigzagging ? STAIRS : ZIGZAG;
        }
        return switch (this) {
            case CURL, CURL_AFTER_ZIGZAG -> STRAIGHT;
            case STRAIGHT, LONG_STRAIGHT -> LONG_STRAIGHT;
            case ZIGZAG, STAIRS -> STRAIGHT_AFTER_ZIGZAG;
            case STRAIGHT_AFTER_ZIGZAG, LONG_STRAIGHT_AFTER_ZIGZAG -> LONG_STRAIGHT_AFTER_ZIGZAG;
        };
    }
}
