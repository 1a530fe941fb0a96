package org.intarsia.bench.fuzz;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.container.Decoders;
import org.intarsia.container.Header;
import org.intarsia.entropy.BadDataException;
import org.intarsia.entropy.ByteSink;
import org.intarsia.entropy.ByteSource;
import org.intarsia.inspect.FileReport;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Guide;
import org.intarsia.tile.TileDecoder;

/** One tile decoder. An input is a byte each for width, height, channels, depth, guide and call, and then the payload. */
record CoderTarget(CoderId id) implements FuzzTarget {
    /** Past 64, so that a tile can have more than one block of the largest size. */
    private static final int MAX_SIDE = 80;

    private static final int INTEGER_32 = 16;
    private static final int FLOAT_32 = 17;
    private static final int CHECKSUM_BYTES = 4;
    private static final int FIRST_SHARED_TAG = 64;
    private static final List<Guidance> GUIDES = List.of(Guidance.values());
    private static final List<Call> CALLS = List.of(Call.values());

    private enum Call {
        DECODE,
        PREVIEW,
        DESCRIBE
    }

    @Override
    public void accept(byte[] input) {
        ByteSource source = new ByteSource(input);
        int width = 1 + source.readByteOrZero() % MAX_SIDE;
        int height = 1 + source.readByteOrZero() % MAX_SIDE;
        int channels = 1 + source.readByteOrZero() % 4;
        int depth = source.readByteOrZero() % (FLOAT_32 + 1);
        Layout layout = new Layout(width, height, channels, depth < INTEGER_32 ? depth + 1 : 32, depth == FLOAT_32);
        Guide guide = GUIDES.get(source.readByteOrZero() % GUIDES.size()).guide(width, height);
        int choice = source.readByteOrZero();
        try {
            TileDecoder decoder = Decoders.of(id);
            switch (CALLS.get(choice % CALLS.size())) {
                case DECODE -> check(decoder.decode(source, layout, guide), layout);
                case PREVIEW -> {
                    int scale = 2 << (choice / CALLS.size() % 3);
                    check(
                            decoder.preview(source, layout, guide, scale),
                            layout.withSize((width - 1) / scale + 1, (height - 1) / scale + 1));
                }
                case DESCRIBE -> decoder.describe(source, layout, guide, new SpendingSurvey(layout));
            }
        } catch (BadDataException refused) {
            // The documented answer.
        }
    }

    @Override
    public List<byte[]> seeds(Specimens specimens) {
        List<byte[]> seeds = new ArrayList<>();
        for (Specimens.Specimen specimen : specimens.all()) {
            ByteSource file = new ByteSource(specimen.file(), 0, specimen.file().length - CHECKSUM_BYTES);
            Layout layout = Header.read(file).layout();
            int tag = 0;
            byte[] payload = {};
            // The samples are the last tile section; any before it hold the guide.
            while (file.remaining() > 0) {
                int next = file.readByte();
                ByteSource block = file.readBlock();
                if (next < FIRST_SHARED_TAG) {
                    tag = next;
                    payload = block.read(block.remaining());
                }
            }
            if (tag == id.tag()) {
                seeds.add(input(layout, specimen.guidance(), payload));
            } else if (id == CoderId.TEXTURED_RELIEF && tag == CoderId.RELIEF.tag()) {
                // This coder seldom wins on a small picture. It is a relief, then a texture, which any bytes will do
                // for.
                ByteSink textured = new ByteSink();
                textured.writeBlock(payload);
                textured.write(payload);
                seeds.add(input(layout, specimen.guidance(), textured.toArray()));
            }
        }
        if (id == CoderId.FLOATS) {
            FloatSpecimens.all()
                    .forEach(tile -> seeds.add(input(tile.decoded().layout(), Guidance.NONE, tile.payload())));
        }
        if (id == CoderId.FAST || id == CoderId.FAST_DEPTH) {
            FastSpecimens.all().stream()
                    .filter(tile -> tile.coder() == id)
                    .forEach(tile -> seeds.add(input(tile.decoded().layout(), Guidance.NONE, tile.payload())));
        }
        if (id == CoderId.EDGES) {
            EdgeSpecimens.all()
                    .forEach(tile -> seeds.add(input(tile.decoded().layout(), Guidance.NONE, tile.payload())));
        }
        if (id == CoderId.STORED) {
            // The encoder stores only what nothing can shrink, and any bytes of the right length are valid.
            seeds.add(input(new Layout(4, 4, 1, Byte.SIZE), Guidance.NONE, new byte[16]));
        }
        return seeds;
    }

    private static byte[] input(Layout layout, Guidance guidance, byte[] payload) {
        ByteSink input = new ByteSink();
        input.writeByte(layout.width() - 1);
        input.writeByte(layout.height() - 1);
        input.writeByte(layout.channels() - 1);
        input.writeByte(layout.floating() ? FLOAT_32 : Math.min(INTEGER_32, layout.bits() - 1));
        input.writeByte(GUIDES.indexOf(guidance));
        input.writeByte(0);
        input.write(payload);
        return input.toArray();
    }

    private static void check(Planes planes, Layout expected) {
        FuzzTarget.check(planes.layout().equals(expected), "the samples have another layout");
        for (int c = 0; c < planes.channels(); c++) {
            for (int sample : planes.plane(c)) {
                FuzzTarget.check((sample & ~expected.maxValue()) == 0, "a sample is out of range");
            }
        }
    }

    /** Asks for everything that the report page asks for. */
    private static final class SpendingSurvey extends FileReport {
        SpendingSurvey(Layout layout) {
            beginTile(layout.area());
        }

        @Override
        public boolean wantsSpending() {
            return true;
        }
    }
}
