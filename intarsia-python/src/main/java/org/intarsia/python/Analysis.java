package org.intarsia.python;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.intarsia.FillOptions;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.SampleArray;

/** The calls that take a picture and give another of its size. */
record Analysis(Connection connection) {
    void segment(Fields call) throws IOException {
        Keywords keywords = new Keywords(call.list());
        int[] labels = Intarsia.segment(Descriptions.picture("the array", call.list()), keywords.toSegment())
                .labels();
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(labels.length, Integer.BYTES));
        bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(labels);
        reply(bytes.array());
    }

    void fill(Fields call) throws IOException {
        Keywords keywords = new Keywords(call.list());
        Picture picture = Descriptions.picture("the array", call.list());
        FillOptions holes = FillOptions.mask(Descriptions.picture("mask", call.list()));
        reply(SampleArray.of(Intarsia.fill(picture, keywords.toFill(holes))).toBytes());
    }

    private void reply(byte[] samples) throws IOException {
        connection.send(Connection.DATA, samples, 0, samples.length);
        connection.send(Connection.FIELDS);
    }
}
