package org.intarsia.model;

import org.intarsia.entropy.BitCoder;

/** Codes the answers to one or two questions about a situation. */
public interface DecisionPredictor {
    int QUESTIONS = 2;

    /** Takes in the situation that the next questions are about. */
    void see(Features features);

    boolean code(BitCoder coder, int question, boolean answer);
}
