package org.intarsia.transform.dictionary;

/** An orthonormal transform of one line, in place. It keeps scratch space, so it serves one thread. */
interface LineTransform {
    void forward(double[] line);

    void inverse(double[] line);

    /** Replaces weights by each function's weighted sum of squares. */
    void energies(double[] line);
}
