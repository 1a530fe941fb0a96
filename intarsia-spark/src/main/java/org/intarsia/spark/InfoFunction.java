package org.intarsia.spark;

import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.StructType;
import org.intarsia.Inspection;
import org.intarsia.Intarsia;
import org.intarsia.IntarsiaException;
import org.jspecify.annotations.Nullable;

/** Inspects a binary column. If lenient, it gives null for a bad file. */
record InfoFunction(boolean lenient) implements UDF1<byte[], @Nullable Row> {
    static StructType type() {
        return StructType.fromDDL(
                "width INT, height INT, channels INT, bits INT, float BOOLEAN, palette INT, tiles INT,"
                        + " regions BIGINT, coders MAP<STRING, ARRAY<STRING>>, layers MAP<STRING, BIGINT>,"
                        + " labels MAP<BIGINT, BIGINT>");
    }

    @Override
    public @Nullable Row call(byte @Nullable [] file) throws IntarsiaException {
        if (file == null) {
            return null;
        }
        try {
            Inspection found = Intarsia.inspect(file);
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
                    found.labelAreas());
        } catch (IntarsiaException bad) {
            if (lenient) {
                return null;
            }
            throw bad;
        }
    }
}
