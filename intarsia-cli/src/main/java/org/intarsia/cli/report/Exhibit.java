package org.intarsia.cli.report;

import java.util.Map;

/**
 * A result to look at.
 *
 * @param picture the decoded picture, as a data URI
 * @param overlays by their names in the page: contours, bits and error
 */
record Exhibit(Result result, String picture, Map<String, Overlay> overlays) {
    /** A data URI, and the sentence that explains its colours. */
    record Overlay(String picture, String legend) {}
}
