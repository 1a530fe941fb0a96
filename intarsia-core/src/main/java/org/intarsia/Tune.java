package org.intarsia;

/** What a lossy target spends its bytes on. */
public enum Tune {
    /** The least squared error, which suits depth, masks and other measurements. */
    PSNR,
    /** How a photograph looks: more bytes for skin, sky and faint texture, and fewer where detail hides the error. */
    LOOK
}
