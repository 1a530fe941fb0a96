package org.intarsia.encode;

/** What an encoder aims for. */
public record Target(Kind kind, double value) {
    public static final Target EXACT = new Target(Kind.EXACT, 0);

    /** The unit of the value. */
    public enum Kind {
        /** Every sample exact, or within the bound in the settings. */
        EXACT,
        QUALITY,
        PSNR,
        BYTES
    }

    public boolean isLossy() {
        return kind != Kind.EXACT;
    }
}
