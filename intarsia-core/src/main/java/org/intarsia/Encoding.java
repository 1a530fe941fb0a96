package org.intarsia;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A coded file, with the fidelity that the encoder measured. */
public final class Encoding {
    private final byte[] bytes;
    private final OptionalDouble psnr;
    private final int packetSize;

    Encoding(byte[] bytes, OptionalDouble psnr, int packetSize) {
        this.packetSize = packetSize;
        this.bytes = bytes;
        this.psnr = psnr;
    }

    /** Returns the file. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns the packets in the order to send them in; {@link #bytes()} is all of them. A plain file has none. */
    public List<byte[]> packets() {
        return IntStream.range(0, packetSize == 0 ? 0 : bytes.length / packetSize)
                .mapToObj(index -> Arrays.copyOfRange(bytes, index * packetSize, (index + 1) * packetSize))
                .toList();
    }

    /** Returns the PSNR of the colour samples for a lossy target, infinite if they came out exact. */
    public OptionalDouble psnr() {
        return psnr;
    }
}
