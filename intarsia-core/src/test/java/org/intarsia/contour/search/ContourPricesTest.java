package org.intarsia.contour.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.intarsia.region.Regions;
import org.intarsia.tile.TestPictures;
import org.junit.jupiter.api.Test;

class ContourPricesTest {
    private static final int SIDE = 64;

    private final Regions cells = Regions.of(SIDE, SIDE, TestPictures.cells(SIDE, SIDE, 9, 4));
    private final ContourPrices prices = ContourPrices.learn(cells);

    @Test
    void aMoveCostsWhatItAddsToTheWhole() {
        int[] ids = cells.ids().clone();
        float whole = total(ids);
        int moves = 0;
        double error = 0;
        for (int pixel = 0; pixel < ids.length - SIDE; pixel++) {
            int old = ids[pixel];
            if (old != ids[pixel + SIDE]) {
                float local = prices.ofMove(ids, pixel % SIDE, pixel / SIDE, ids[pixel + SIDE]);
                ids[pixel] = ids[pixel + SIDE];
                error += Math.abs(total(ids) - whole - local);
                ids[pixel] = old;
                moves++;
            }
        }
        assertThat(moves).isGreaterThan(100);
        assertThat(error / moves).isLessThan(0.3);
    }

    @Test
    void flatteningABumpWinsBackWhatItCost() {
        int[] ids = new int[SIDE * SIDE];
        Arrays.fill(ids, ids.length / 2, ids.length, 1);
        float raised = prices.ofMove(ids, 30, SIDE / 2, 0);
        ids[ids.length / 2 + 30] = 0;
        assertThat(raised).isGreaterThan(4);
        assertThat(prices.ofMove(ids, 30, SIDE / 2, 1)).isCloseTo(-raised, within(1e-3f));
    }

    private float total(int[] ids) {
        return prices.survey(ids, 0, 0, SIDE, SIDE, false);
    }
}
