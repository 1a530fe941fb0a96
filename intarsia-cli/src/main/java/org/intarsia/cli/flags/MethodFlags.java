package org.intarsia.cli.flags;

import static org.intarsia.cli.flags.EncodeFlags.given;

import org.intarsia.Basis;
import org.intarsia.Boundary;
import org.intarsia.Contour;
import org.intarsia.EncodeOptions;
import org.intarsia.Kernel;
import org.intarsia.Method;
import org.intarsia.Rim;
import org.intarsia.Segmenter;
import org.intarsia.Smoother;
import org.intarsia.Solver;
import org.intarsia.Surface;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a method and its parts. */
final class MethodFlags {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (the default); lossy: smooth, block, basis, pursuit; exact: rbf.")
    private @Nullable Method method;

    @Option(
            names = "--segmenter",
            paramLabel = "NAME",
            description = "How regions are found: merge, watershed, split-merge, activity, jseg.")
    private @Nullable Segmenter segmenter;

    @Option(names = "--regions", paramLabel = "N", description = "Ask for this many regions.")
    private @Nullable Integer regions;

    @Option(
            names = "--majority",
            paramLabel = "SIDE",
            description = "Smooth the regions with a majority filter of this odd side.")
    private @Nullable Integer majority;

    @Option(
            names = "--smoother",
            paramLabel = "NAME",
            description = "For --segmenter merge: routing (the default), raster-break, none.")
    private @Nullable Smoother smoother;

    @Option(names = "--contour", paramLabel = "NAME", description = "auto, stroke, chain, context; lossy: polygon.")
    private @Nullable Contour contour;

    @Option(names = "--tolerance", paramLabel = "PIXELS", description = "For --contour polygon: how far it may stray.")
    private @Nullable Double tolerance;

    @Option(names = "--surface", paramLabel = "NAME", description = "For --method smooth: polynomial, dirichlet.")
    private @Nullable Surface surface;

    @Option(
            names = "--order",
            paramLabel = "0..3",
            description = "For --surface polynomial. Default: chosen for each region.")
    private @Nullable Integer order;

    @Option(names = "--rim", paramLabel = "NAME", description = "For --surface dirichlet: original, moments, optimal.")
    private @Nullable Rim rim;

    @Option(names = "--boundary", paramLabel = "NAME", description = "For --method block: sadct, lpe, bp, zero.")
    private @Nullable Boundary boundary;

    @Option(
            names = "--basis",
            paramLabel = "NAME",
            description = "For --method basis: gram-schmidt, cosine, householder, separable.")
    private @Nullable Basis basis;

    @Option(
            names = "--kernel",
            paramLabel = "NAME",
            description = "For --method rbf: linear, cubic, wyvill, wyvill2, cosine, quadratic.")
    private @Nullable Kernel kernel;

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "For --method rbf: lu, qr, pivoted-qr, svd, cholesky, ldl, full-pivot-lu, full-pivot-qr.")
    private @Nullable Solver solver;

    @Option(names = "--window", paramLabel = "SIDE", description = "For --method rbf: the window's odd side, 3 to 11.")
    private @Nullable Integer window;

    EncodeOptions applyTo(EncodeOptions start) {
        EncodeOptions options = start;
        options = given(options, method, EncodeOptions::withMethod);
        options = given(options, segmenter, EncodeOptions::withSegmenter);
        options = given(options, regions, EncodeOptions::withRegions);
        options = given(options, majority, EncodeOptions::withMajority);
        options = given(options, smoother, EncodeOptions::withSmoother);
        options = given(options, contour, EncodeOptions::withContour);
        options = given(options, tolerance, EncodeOptions::withTolerance);
        options = given(options, surface, EncodeOptions::withSurface);
        options = given(options, order, EncodeOptions::withOrder);
        options = given(options, rim, EncodeOptions::withRim);
        options = given(options, boundary, EncodeOptions::withBoundary);
        options = given(options, basis, EncodeOptions::withBasis);
        options = given(options, kernel, EncodeOptions::withKernel);
        options = given(options, solver, EncodeOptions::withSolver);
        options = given(options, window, EncodeOptions::withWindow);
        return options;
    }
}
