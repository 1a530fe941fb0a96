package org.intarsia.tile;

/** Remembers by how much a candidate last lost, so that a rate search does not try it again at much the same price. */
public final class CandidateHistory {
    /** A loss by less than this factor's logarithm says nothing. */
    private static final double CLOSE = 0.04;

    /** Two coders' costs drift apart by at most this power of the price. */
    private static final double DRIFT = 0.3;

    private double lambda = 1;
    private double logRatio;

    /** Notes the candidate's cost over its rival's. */
    public void note(double atLambda, double ratio) {
        lambda = atLambda;
        logRatio = StrictMath.log(ratio);
    }

    public boolean hasLostNear(double otherLambda) {
        return logRatio > CLOSE + DRIFT * Math.abs(StrictMath.log(otherLambda / lambda));
    }
}
