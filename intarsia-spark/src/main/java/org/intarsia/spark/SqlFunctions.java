package org.intarsia.spark;

import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.intarsia.spark.TranscodeFunction.Direction;

/**
 * SQL functions on binary columns.
 *
 * <pre>{@code
 * SqlFunctions.register(spark);
 * spark.sql("SELECT intarsia_encode(content, '--max-error 2') FROM depth");
 * }</pre>
 */
public final class SqlFunctions {
    private SqlFunctions() {}

    /**
     * Adds {@code intarsia_encode(file, flags)}, {@code intarsia_decode(file, flags)} and {@code intarsia_info(file)}
     * to a session; and each again after {@code try_}, giving null for a bad file.
     */
    public static void register(SparkSession spark) {
        for (boolean lenient : new boolean[] {false, true}) {
            String prefix = lenient ? "try_intarsia_" : "intarsia_";
            spark.udf()
                    .register(
                            prefix + "encode", new TranscodeFunction(Direction.ENCODE, lenient), DataTypes.BinaryType);
            spark.udf()
                    .register(
                            prefix + "decode", new TranscodeFunction(Direction.DECODE, lenient), DataTypes.BinaryType);
            spark.udf().register(prefix + "info", new InfoFunction(lenient), InfoFunction.type());
        }
    }
}
