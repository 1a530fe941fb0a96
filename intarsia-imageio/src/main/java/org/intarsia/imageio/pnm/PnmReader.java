package org.intarsia.imageio.pnm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.intarsia.IntarsiaException;
import org.intarsia.Metadata.Kind;
import org.intarsia.Notice;
import org.intarsia.Picture;
import org.intarsia.imageio.common.Frames;
import org.intarsia.imageio.common.MetadataCollector;
import org.intarsia.imageio.common.Request;
import org.intarsia.imageio.common.SampleBuffer;
import org.intarsia.imageio.common.SampleRange;

/** Reads PBM, PGM, PPM and PAM, as text or binary. Samples keep their values, in the fewest bits that hold the maxval. */
public final class PnmReader implements Frames {
    private final byte[] file;
    private final Request request;
    private final Tokens tokens;
    private final List<Integer> starts = new ArrayList<>();
    private final Picture first;

    /** A file may hold one picture after another, and only reading them finds where each starts. */
    public PnmReader(byte[] file, Request request) throws IntarsiaException {
        this.file = file;
        this.request = request;
        tokens = new Tokens(file);
        starts.add(tokens.position());
        first = readNext(file, tokens, request);
        while (tokens.atMagicNumber()) {
            starts.add(tokens.position());
            readNext(file, tokens, request);
        }
        if (tokens.hasMore()) {
            request.tell(Notice.dropped("the data after the picture's end", "it is no part of the PNM"));
        }
    }

    @Override
    public int count() {
        return starts.size();
    }

    @Override
    public Picture get(int index) throws IntarsiaException {
        tokens.seek(starts.get(index));
        return index == 0 ? first : readNext(file, tokens, request);
    }

    private static Picture readNext(byte[] file, Tokens tokens, Request request) throws IntarsiaException {
        PnmHeader header = PnmHeader.parse(tokens);
        request.checkSize(header.width(), header.height(), header.channels());
        SampleBuffer samples = header.plain() ? readText(tokens, header) : readBinary(file, tokens, header);
        for (int i = 0; header.bitmap() && i < samples.count(); i++) {
            samples.set(i, samples.get(i) ^ 1);
        }
        MetadataCollector found = new MetadataCollector(request);
        found.addComments(tokens.takeComments());
        if (header.banded()) {
            byte[] roles = new byte[header.channels()];
            Arrays.fill(roles, SampleRange.PLAIN_BAND);
            found.add(Kind.CHANNEL_ROLES, roles);
        }
        return samples.toPicture().withMetadata(SampleRange.stating(header.maxValue(), found.metadata()));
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
