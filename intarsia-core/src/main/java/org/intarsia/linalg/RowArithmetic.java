package org.intarsia.linalg;

/** The two loops that a {@code DenseLayer} spends its time in. Every implementation rounds alike, so gives the same bits. */
public interface RowArithmetic {
    /** Rows are taken this many at a time, since starting a short loop costs more than running it. */
    int BATCH = 4;

    /** Adds the chosen rows, each times its amount, to the sums. The count is rounded up to whole batches. */
    void accumulate(float[][] rows, int[] chosen, float[] amounts, int count, float[] sums);

    /** Adds the direction, times a step, to each chosen row. The count is even. */
    void move(float[][] rows, int[] chosen, float[] steps, int count, float[] direction);

    /** With the Vector API if the JVM was started with its module, and else with plain loops. */
    static RowArithmetic fastest() {
        try {
            Class<?> vector = Class.forName("jdk.incubator.vector.FloatVector");
            RowArithmetic.class.getModule().addReads(vector.getModule());
            return Class.forName(RowArithmetic.class.getPackageName() + ".VectorRows")
                    .asSubclass(RowArithmetic.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError absentOrChanged) {
            return new PlainRows();
        }
    }
}
