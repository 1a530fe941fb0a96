package org.intarsia.spark;

import java.io.IOException;
import java.util.Arrays;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.StructType;
import org.intarsia.ArrayReader;
import org.intarsia.DecodeOptions;
import org.intarsia.Execution;
import org.intarsia.Inspection;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.intarsia.cli.io.Pictures;
import org.jspecify.annotations.Nullable;

/** Inspects a binary column. If lenient, it gives null for a bad file. */
record InfoFunction(boolean lenient) implements UDF1<byte[], @Nullable Row> {
    private static final DecodeOptions ONE_THREAD =
            DecodeOptions.DEFAULT.withExecution(Execution.DEFAULT.withThreads(1));

    static StructType type() {
        return StructType.fromDDL(
                "width INT, height INT, channels INT, bits INT, float BOOLEAN, palette INT, tiles INT,"
                        + " regions BIGINT, coders MAP<STRING, ARRAY<STRING>>, layers MAP<STRING, BIGINT>,"
                        + " labels MAP<BIGINT, BIGINT>, frames INT, shape ARRAY<INT>, type STRING");
    }

    @Override
    public @Nullable Row call(byte @Nullable [] file) throws IOException {
        if (file == null) {
            return null;
        }
        try {
            Inspection found = inspect(file);
            return RowFactory.create(
                    found.width(),
                    found.height(),
                    found.channels(),
                    found.bits(),
                    found.isFloat(),
                    found.palette().map(colours -> colours.length).orElse(0),
                    found.tileCount(),
                    found.regionCount(),
                    found.coders(),
                    found.layers(),
                    found.labelAreas(),
                    found.layout().frames(),
                    Arrays.stream(found.layout().shape()).boxed().toList(),
                    found.layout().type().label());
        } catch (IntarsiaException bad) {
            if (lenient) {
                return null;
            }
            throw bad;
        }
    }

    private static Inspection inspect(byte[] file) throws IOException {
        // A reader would refuse packets of which some are lost.
        return Pictures.isPlainFile(file) ? ArrayReader.open(file, ONE_THREAD).inspect() : Intarsia.inspect(file);
    }
}
