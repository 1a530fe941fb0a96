package org.intarsia.packet.search;

import java.util.List;
import org.intarsia.encode.CodedFile;

/** The coded pieces of a picture, each with its address and its squared error. */
record CodedPieces(List<CodedFile> pieces) {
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
