package org.intarsia.bench.peers;

/** A kind of contest. */
enum Suite {
    LOSSLESS,
    BOUNDED,
    LOSSY
}
