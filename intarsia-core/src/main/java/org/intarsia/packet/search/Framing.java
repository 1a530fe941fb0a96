package org.intarsia.packet.search;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.intarsia.packet.Interleaver;
import org.intarsia.packet.Packet;
import org.intarsia.packet.PieceUnit;
import org.intarsia.packet.Scheme;
import org.intarsia.packet.Sketch;
import org.intarsia.packet.StreamHeader;
import org.intarsia.packet.erasure.ErasureCode;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;

/** The encoder's arithmetic of packets: what fits in them, what survives their loss, and their assembly. */
final class Framing {
    /** The shared block is to survive the loss of this percentage of the packets, rounded to whole ones. */
    private static final int PERCENT_LOST_WITH_PIECES = 30;

    /** Where the shared block is all there is, more depends on it. */
    private static final int PERCENT_LOST_OF_FILE = 35;

    /** Packets carry unequal numbers of symbols; the loss allowed for is this many deviations worse than the mean. */
    private static final double BAD_LUCK = 2.5;

    private static final byte[] NO_PIECE = {};

    private final Scheme scheme;
    private final int size;
    private final Sketch sketch;

    Framing(Scheme scheme, int size) {
        this.scheme = scheme;
        this.size = size;
        sketch = new Sketch(scheme, size);
    }

    /** The longest piece that fits in a packet of any stream. */
    int maxPiece() {
        int lengthBytes = 2;
        return room(Layout.MAX_SAMPLES / size, NO_PIECE) - lengthBytes;
    }

    /** About how many bytes a packet has for its piece and its symbols together. */
    int payload() {
        return room(1, NO_PIECE) - 1;
    }

    /** The bytes of symbols that protect a shared block of this length beside pieces. */
    static double protection(double sharedLength) {
        return sharedLength * 100 / (100 - PERCENT_LOST_WITH_PIECES);
    }

    /** The longest shared block that survives the tolerated loss, if so many packets carry these pieces. */
    int capacity(List<byte[]> pieces, int count) {
        int[] symbols = new int[count];
        Arrays.setAll(symbols, index -> room(count, piece(pieces, index)) / ErasureCode.SYMBOL_BYTES);
        Arrays.sort(symbols);
        int percent = scheme.unit() == PieceUnit.FILE ? PERCENT_LOST_OF_FILE : PERCENT_LOST_WITH_PIECES;
        int lost = (int) Math.round((double) percent * count / 100);
        int worst = Arrays.stream(symbols, 0, count - lost).sum();
        double mean = (double) Arrays.stream(symbols).sum() / count;
        double squares = 0;
        for (int carried : symbols) {
            squares += (carried - mean) * (carried - mean);
        }
        double deviation = Math.sqrt(squares / count * lost * (count - lost) / Math.max(1, count - 1));
        return ErasureCode.restorable(Math.max(worst, (int) (mean * (count - lost) - BAD_LUCK * deviation)));
    }

    /** The fewest packets that carry these pieces and protect a shared block of this length. */
    int fewestPackets(List<byte[]> pieces, long sharedLength) {
        int count = (int) Math.max(Math.max(1, pieces.size()), sharedLength / size);
        while (true) {
            if ((long) count * size > Layout.MAX_SAMPLES) {
                throw new IllegalArgumentException("the packets would be more than one Java array holds");
            }
            long lacking = sharedLength - capacity(pieces, count);
            if (lacking <= 0) {
                return count;
            }
            count += (int) Math.max(1, lacking / size);
        }
    }

    /** The stream. The colours are those that the sketch shows. */
    byte[] write(List<byte[]> pieces, byte[] shared, int count, Samples colours) {
        CRC32 id = new CRC32();
        pieces.forEach(id::update);
        id.update(shared);
        StreamHeader header = new StreamHeader(size, (int) id.getValue(), scheme, count, shared.length);
        int[] order = Interleaver.order(count);
        int[] firsts = new int[count + 1];
        for (int index = 0; index < count; index++) {
            int room = withoutSymbols(header, index, firsts[index], piece(pieces, order[index]))
                    .room();
            firsts[index + 1] = firsts[index] + room / ErasureCode.SYMBOL_BYTES;
        }
        byte[] code = new ErasureCode(shared.length).encode(shared, firsts[count]);
        ByteBuffer stream = ByteBuffer.allocate(count * size);
        for (int index = 0; index < count; index++) {
            byte[] symbols = Arrays.copyOfRange(
                    code, firsts[index] * ErasureCode.SYMBOL_BYTES, firsts[index + 1] * ErasureCode.SYMBOL_BYTES);
            ErasureCode.Run run = new ErasureCode.Run(firsts[index], symbols);
            stream.put(new Packet(header, index, sketch.write(colours, index, count), piece(pieces, order[index]), run)
                    .write());
        }
        return stream.array();
    }

    /** The least room for symbols beside a piece, in a stream of so many packets. */
    private int room(int count, byte[] piece) {
        int most = count * size;
        return withoutSymbols(
                        new StreamHeader(size, 0, scheme, count, most), count, most / ErasureCode.SYMBOL_BYTES, piece)
                .room();
    }

    private Packet withoutSymbols(StreamHeader header, int index, int firstSymbol, byte[] piece) {
        return new Packet(
                header, index, new byte[sketch.bytes()], piece, new ErasureCode.Run(firstSymbol, new byte[0]));
    }

    private static byte[] piece(List<byte[]> pieces, int index) {
        return index < pieces.size() ? pieces.get(index) : NO_PIECE;
    }
}
