package org.intarsia.packet;

/**
 * How a stream's bytes are divided between the pieces and their protection.
 *
 * @param payload the bytes of a packet that pieces and symbols share
 * @param maxPiece the longest piece
 * @param fixedLength the bytes of the shared block with the least base
 */
record Budget(int payload, int maxPiece, int fixedLength) {
    /** The bytes of symbols for the base, for each byte of the pieces. The base comes to about 8% of them. */
    private static final double PARITY = 0.138;

    /** Rounding to whole packets may leave the base this small a share of the pieces, but no smaller. */
    private static final double LEAST_BASE = 0.03;

    /** The number of packets is rounded down this much more readily than up, which keeps short streams lean. */
    private static final double THRIFT = 0.15;

    /** Pieces are made no smaller than this share of a packet; further packets carry symbols alone. */
    private static final double LEAST_FILL = 0.7;

    /** Nor are they on average larger than this share of the longest, however the count is rounded. */
    private static final double MOST_FILL = 0.92;

    /** The packets that the pieces and their protection would fill. */
    double packets(double pieceBytes) {
        return ((1 + PARITY) * pieceBytes + Framing.protection(fixedLength)) / payload;
    }

    /** How many pieces to make of so many bytes, before rounding. */
    double pieces(double pieceBytes) {
        double fewest = Math.ceil(pieceBytes / (MOST_FILL * maxPiece));
        double wanted = Math.min(packets(pieceBytes) - THRIFT, pieceBytes / (LEAST_FILL * payload));
        return Math.round(wanted) < fewest ? fewest : Math.max(1, wanted);
    }

    long leastShared(double pieceBytes) {
        return fixedLength + (long) (LEAST_BASE * pieceBytes);
    }
}
