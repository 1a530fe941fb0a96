package org.intarsia.cli.batch;

/**
 * What came of a conversion.
 *
 * @param bytes the size of the output
 * @param details what the summary line adds to the sizes, such as the fidelity
 * @param advice a further line, or empty
 * @param place where the output went, or empty if that is where it was planned to
 */
public record Outcome(long bytes, String details, String advice, String place) {
    /** The outputs were there already. */
    public static final Outcome SKIPPED = new Outcome(-1, "");

    public Outcome(long bytes, String details, String advice) {
        this(bytes, details, advice, "");
    }

    public Outcome(long bytes, String details) {
        this(bytes, details, "");
    }
}
