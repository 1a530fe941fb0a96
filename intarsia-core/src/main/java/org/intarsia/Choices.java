package org.intarsia;

import org.intarsia.coder.basis.orthonormal.BasisKind;
import org.intarsia.coder.block.search.BoundaryMethod;
import org.intarsia.coder.dirichlet.RimChoice;
import org.intarsia.coder.rbf.RadialKernel;
import org.intarsia.coder.rbf.search.SolverFamily;
import org.intarsia.contour.ContourCode;
import org.intarsia.fill.Estimator;
import org.intarsia.packet.PieceUnit;
import org.intarsia.segment.Segmenters;
import org.intarsia.segment.smoothing.Smoothing;
import org.intarsia.tile.CodingMethod;
import org.intarsia.tile.SurfaceKind;
import org.intarsia.tile.Tuning;

/** Translates the enums of the API into those of the codec, which are then free to change. */
final class Choices {
    private Choices() {}

    static CodingMethod of(Method value) {
        return switch (value) {
            case AUTO -> CodingMethod.AUTO;
            case SMOOTH -> CodingMethod.SMOOTH;
            case BLOCK -> CodingMethod.BLOCK;
            case BASIS -> CodingMethod.BASIS;
            case PURSUIT -> CodingMethod.PURSUIT;
            case RBF -> CodingMethod.RBF;
        };
    }

    static Tuning of(Tune value) {
        return switch (value) {
            case PSNR -> Tuning.PSNR;
            case LOOK -> Tuning.LOOK;
        };
    }

    static Segmenters.Kind of(Segmenter value) {
        return switch (value) {
            case MERGE -> Segmenters.Kind.MERGE;
            case WATERSHED -> Segmenters.Kind.WATERSHED;
            case SPLIT_MERGE -> Segmenters.Kind.SPLIT_MERGE;
            case ACTIVITY -> Segmenters.Kind.ACTIVITY;
            case JSEG -> Segmenters.Kind.JSEG;
        };
    }

    static Smoothing of(Smoother value) {
        return switch (value) {
            case ROUTING -> Smoothing.ROUTING;
            case RASTER_BREAK -> Smoothing.RASTER_BREAK;
            case NONE -> Smoothing.NONE;
        };
    }

    static ContourCode of(Contour value) {
        return switch (value) {
            case AUTO -> ContourCode.AUTO;
            case STROKE -> ContourCode.STROKE;
            case CHAIN -> ContourCode.CHAIN;
            case CONTEXT -> ContourCode.CONTEXT;
            case POLYGON -> ContourCode.POLYGON;
        };
    }

    static SurfaceKind of(Surface value) {
        return switch (value) {
            case POLYNOMIAL -> SurfaceKind.POLYNOMIAL;
            case DIRICHLET -> SurfaceKind.DIRICHLET;
        };
    }

    static RimChoice of(Rim value) {
        return switch (value) {
            case ORIGINAL -> RimChoice.ORIGINAL;
            case MOMENTS -> RimChoice.MOMENTS;
            case OPTIMAL -> RimChoice.OPTIMAL;
        };
    }

    static BoundaryMethod of(Boundary value) {
        return switch (value) {
            case SADCT -> BoundaryMethod.SADCT;
            case LPE -> BoundaryMethod.SETTLED_LPE;
            case BP -> BoundaryMethod.BP;
            case ZERO -> BoundaryMethod.ZERO;
        };
    }

    static BasisKind of(Basis value) {
        return switch (value) {
            case GRAM_SCHMIDT -> BasisKind.GRAM_SCHMIDT;
            case COSINE -> BasisKind.COSINE;
            case HOUSEHOLDER -> BasisKind.HOUSEHOLDER;
            case SEPARABLE -> BasisKind.SEPARABLE;
        };
    }

    static RadialKernel of(Kernel value) {
        return switch (value) {
            case LINEAR -> RadialKernel.LINEAR;
            case CUBIC -> RadialKernel.CUBIC;
            case WYVILL -> RadialKernel.WYVILL;
            case WYVILL2 -> RadialKernel.WYVILL2;
            case COSINE -> RadialKernel.COSINE;
            case QUADRATIC -> RadialKernel.QUADRATIC;
        };
    }

    static SolverFamily of(Solver value) {
        return switch (value) {
            case LU -> SolverFamily.LU;
            case QR -> SolverFamily.QR;
            case PIVOTED_QR -> SolverFamily.PIVOTED_QR;
            case SVD -> SolverFamily.SVD;
            case CHOLESKY -> SolverFamily.CHOLESKY;
            case LDL -> SolverFamily.LDL;
            case FULL_PIVOT_LU -> SolverFamily.FULL_PIVOT_LU;
            case FULL_PIVOT_QR -> SolverFamily.FULL_PIVOT_QR;
        };
    }

    static PieceUnit of(PacketUnit value) {
        return switch (value) {
            case RECTANGLES -> PieceUnit.RECTANGLES;
            case TRIANGLES -> PieceUnit.TRIANGLES;
            case FILE -> PieceUnit.FILE;
        };
    }

    static Estimator of(FillMethod value) {
        return switch (value) {
            case AUTO -> Estimator.AUTO;
            case PURSUIT -> Estimator.PURSUIT;
            case DIRICHLET -> Estimator.DIRICHLET;
            case RBF -> Estimator.RBF;
            case OBJECT_PURSUIT -> Estimator.OBJECT_PURSUIT;
        };
    }
}
