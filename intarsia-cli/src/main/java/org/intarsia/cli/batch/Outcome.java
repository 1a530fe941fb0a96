package org.intarsia.cli.batch;

/**
 * What came of a conversion.
 *
 * @param bytes the size of the output
 * @param details what the summary line adds to the sizes, such as the fidelity
 * @param advice a further line, or empty
 */
public record Outcome(long bytes, String details, String advice) {
    public Outcome(long bytes, String details) {
        this(bytes, details, "");
    }
}
