package org.intarsia.imageio.pnm;

import org.intarsia.IntarsiaException;
import org.intarsia.Metadata;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Reads PBM, PGM, PPM and PAM, as text or binary. Samples keep their values, in the fewest bits that hold the maxval. */
public final class PnmReader {
    private PnmReader() {}

    public static Picture read(byte[] file, Request request) throws IntarsiaException {
        Tokens tokens = new Tokens(file);
        Picture chosen = readNext(file, tokens, request);
        int frames = 1;
        for (; tokens.atMagicNumber(); frames++) {
            Picture next = readNext(file, tokens, request);
            chosen = frames == request.frame() ? next : chosen;
        }
        request.chooseAmong(frames);
        return chosen;
    }

    private static Picture readNext(byte[] file, Tokens tokens, Request request) throws IntarsiaException {
        PnmHeader header = PnmHeader.parse(tokens);
        request.checkSize(header.width(), header.height(), header.channels());
        SampleBuffer samples = header.plain() ? readText(tokens, header) : readBinary(file, tokens, header);
        for (int i = 0; header.bitmap() && i < samples.count(); i++) {
            samples.set(i, samples.get(i) ^ 1);
        }
        return samples.toPicture().withMetadata(SampleRange.stating(header.maxValue(), Metadata.NONE));
    }

    private static SampleBuffer readText(Tokens tokens, PnmHeader header) throws IntarsiaException {
        tokens.requireBytes((long) header.width() * header.height() * header.channels());
        SampleBuffer samples = allocate(header);
        for (int i = 0; i < samples.count(); i++) {
            int value = header.bitmap() ? tokens.digit() : tokens.number();
            checkSample(value, header);
            samples.set(i, value);
        }
        if (tokens.atDigit()) {
            throw new IntarsiaException("it has more samples than its header says");
        }
        return samples;
    }

    private static SampleBuffer readBinary(byte[] file, Tokens tokens, PnmHeader header) throws IntarsiaException {
        int start = tokens.takeBinary(header.rowBytes(), header.height());
        SampleBuffer samples = allocate(header);
        int rowSamples = header.width() * header.channels();
        for (int y = 0; y < header.height(); y++) {
            Request.checkInterruption();
            samples.unpack(file, start + y * (int) header.rowBytes(), header.depth(), y * rowSamples, rowSamples);
        }
        if (header.maxValue() != SampleRange.fullScale(header.depth())) {
            for (int i = 0; i < samples.count(); i++) {
                checkSample(samples.get(i), header);
            }
        }
        return samples;
    }

    private static SampleBuffer allocate(PnmHeader header) {
        return new SampleBuffer(
                header.width(), header.height(), header.channels(), SampleRange.bitsFor(header.maxValue()));
    }

    private static void checkSample(int value, PnmHeader header) throws IntarsiaException {
        if (value > header.maxValue()) {
            throw new IntarsiaException("it has a sample of " + value + ", over its maxval of " + header.maxValue());
        }
    }
}
