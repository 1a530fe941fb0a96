package org.intarsia.packet.search;

/**
 * How a stream's bytes are divided between the pieces and their protection.
 *
 * @param payload the bytes of a packet that pieces and symbols share
 * @param maxPiece the longest piece
 * @param fixedLength the bytes of the shared block with the least base
 */
record Budget(int payload, int maxPiece, int fixedLength) {
    /**
     * The bytes of symbols for the base, for each byte of the pieces. The base comes to about 7% of them. On the
     * training pictures, each further hundredth wins back under a tenth of a decibel when a tenth of the packets are lost.
     */
    private static final double PARITY = 0.125;

    /** Rounding to whole packets may take half of the parity, but no more. */
    private static final double LEAST_PARITY = PARITY / 2;

    /** The least base, as a share of the pieces: what the least parity protects, even if the pieces are uneven. */
    private static final double LEAST_BASE = LEAST_PARITY / 2;

    /** Pieces are made no smaller than this share of a packet; further packets carry symbols alone. */
    private static final double LEAST_FILL = 2.0 / 3;

    /** The packets that the pieces and their protection would fill. */
    double packets(double pieceBytes) {
        return ((1 + PARITY) * pieceBytes + Framing.protection(fixedLength)) / payload;
    }

    /** How many pieces to make of so many bytes, before rounding. */
    double pieces(double pieceBytes) {
        double fewest = Math.ceil((1 + LEAST_PARITY) * pieceBytes / maxPiece);
        double wanted = Math.min(packets(pieceBytes), pieceBytes / (LEAST_FILL * payload));
        return Math.round(wanted) < fewest ? fewest : Math.max(1, wanted);
    }

    long leastShared(double pieceBytes) {
        return fixedLength + (long) (LEAST_BASE * pieceBytes);
    }
}
