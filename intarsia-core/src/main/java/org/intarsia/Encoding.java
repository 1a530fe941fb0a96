package org.intarsia;

import java.util.OptionalDouble;

/** A coded file, with the fidelity that the encoder measured. */
public final class Encoding {
    private final byte[] bytes;
    private final OptionalDouble psnr;

    Encoding(byte[] bytes, OptionalDouble psnr) {
        this.bytes = bytes;
        this.psnr = psnr;
    }

    /** Returns the file. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** Returns the PSNR of the colour samples for a lossy target, infinite if they came out exact. */
    public OptionalDouble psnr() {
        return psnr;
    }
}
