package org.intarsia.coder.edges.decision;

/** Codes the answers to one {@link Question}, or collects them for fitting. */
public interface Decider {
    /** Where each decision is described before it is coded; always the same object. */
    FeatureRows features();

    /** Returns the answer; a decoder ignores the one that it is given. */
    boolean code(boolean answer);
}
