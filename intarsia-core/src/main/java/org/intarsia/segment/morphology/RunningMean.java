package org.intarsia.segment.morphology;

/** The mean under a sliding square, from sums that are kept as it moves. */
final class RunningMean {
    private RunningMean() {}

    static int[] over(GreyImage relief, int reach) {
        int width = relief.width();
        int height = relief.height();
        int[] levels = relief.levels();
        int[] means = new int[levels.length];
        int[] columns = new int[width];
        for (int y = -reach; y < height; y++) {
            for (int x = 0; x < width; x++) {
                columns[x] += y + reach < height ? levels[(y + reach) * width + x] : 0;
                columns[x] -= y > reach ? levels[(y - reach - 1) * width + x] : 0;
            }
            int sum = 0;
            for (int x = -reach; y >= 0 && x < width; x++) {
                sum += x + reach < width ? columns[x + reach] : 0;
                sum -= x > reach ? columns[x - reach - 1] : 0;
                if (x >= 0) {
                    int count = span(x, reach, width) * span(y, reach, height);
                    means[y * width + x] = Math.floorDiv(sum + count / 2, count);
                }
            }
        }
        return means;
    }

    private static int span(int centre, int reach, int length) {
        return Math.min(length - 1, centre + reach) - Math.max(0, centre - reach) + 1;
    }
}
