package org.intarsia.bench.fit.masks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.intarsia.entropy.BitCoder;
import org.intarsia.model.DecisionPredictor;
import org.intarsia.model.Features;

/** Stands in for a predictor, and keeps what it is shown and told. */
final class Examples implements DecisionPredictor {
    /** One situation, the answer to each question (0, 1 or {@link #NOT_ASKED}), and how many like it it stands for. */
    record Example(char[] rows, byte first, byte second, byte weight) {
        int answer(int question) {
            return question == 0 ? first : second;
        }
    }

    static final byte NOT_ASKED = -1;

    private final List<Example> kept = new ArrayList<>();
    private final byte[] answers = {NOT_ASKED, NOT_ASKED};
    private final Random random = new Random(1);
    private final int thinning;
    private char[] rows = {};
    private int rowCount;

    /** Where nearly every answer to the first question is no, only one such in {@code thinning} need be kept. */
    Examples(int thinning) {
        this.thinning = thinning;
    }

    @Override
    public void see(Features features) {
        keepPending();
        rowCount = features.rowCount();
        rows = new char[features.fittedCount()];
        for (int feature = 0; feature < rows.length; feature++) {
            rows[feature] = (char) features.row(feature);
        }
    }

    @Override
    public boolean code(BitCoder coder, int question, boolean answer) {
        answers[question] = (byte) (answer ? 1 : 0);
        return answer;
    }

    int rowCount() {
        return rowCount;
    }

    List<Example> all() {
        keepPending();
        return kept;
    }

    private void keepPending() {
        boolean common = answers[0] == 0 && answers[1] == NOT_ASKED;
        if (common ? random.nextInt(thinning) == 0 : answers[0] != NOT_ASKED || answers[1] != NOT_ASKED) {
            kept.add(new Example(rows, answers[0], answers[1], (byte) (common ? thinning : 1)));
        }
        answers[0] = NOT_ASKED;
        answers[1] = NOT_ASKED;
    }
}
