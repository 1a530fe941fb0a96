package org.intarsia.cli.report;

import java.util.List;
import java.util.Optional;
import org.intarsia.Inspection;
import org.intarsia.Picture;
import org.intarsia.imageio.Format;

/** Everything that a page shows. */
public final class Findings {
    /** Exhibits under one heading, and remarks on those that could not be made. */
    record Gallery(List<Exhibit> exhibits, List<String> remarks) {}

    /** The file as it was given. */
    record Source(String name, long bytes, Optional<Format> format, Picture picture, Painter painter) {}

    /** Fidelity against size: ours and JPEG's, and the exact formats, ours first. */
    record Curves(List<Result> ours, List<Result> jpeg, List<Result> exact) {}

    final Source source;
    final Inspection featured;
    final Gallery results;
    final Curves curves;
    final Gallery losses;
    final Gallery methods;

    /** The first of the results is the featured file. */
    Findings(Source source, Inspection featured, Gallery results, Curves curves, Gallery losses, Gallery methods) {
        this.source = source;
        this.featured = featured;
        this.results = results;
        this.curves = curves;
        this.losses = losses;
        this.methods = methods;
    }
}
