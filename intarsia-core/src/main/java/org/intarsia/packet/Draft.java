package org.intarsia.packet;

import java.util.List;
import org.intarsia.format.CodedFile;

/** The coded pieces of a picture, each with its address and its squared error. */
record Draft(List<CodedFile> pieces) {
    List<byte[]> payloads() {
        return pieces.stream().map(CodedFile::bytes).toList();
    }

    double bytes() {
        return (double) pieces.stream().mapToLong(piece -> piece.bytes().length).sum();
    }

    double squaredError() {
        double sum = 0;
        for (CodedFile piece : pieces) {
            sum += piece.squaredError();
        }
        return sum;
    }
}
