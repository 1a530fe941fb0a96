package org.intarsia;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.intarsia.encode.CodedFile;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.TestPictures;

/** What the tests of packet streams share. */
final class PacketFixtures {
    static final int SIZE = 256;
    static final DecodeOptions CONCEAL = DecodeOptions.DEFAULT.withConcealment(true);

    private PacketFixtures() {}

    static Picture scene(int width, int height, int channels, int bits, long seed) {
        Layout layout = new Layout(width, height, channels, bits);
        return new Picture(Samples.of(TestPictures.scene(layout, 0.05, seed)), null, Metadata.NONE);
    }

    static Encoding encode(Picture picture, EncodeOptions options) {
        return Intarsia.encodeAndMeasure(picture, options.withEffort(2).withPacketSize(SIZE));
    }

    static byte[] join(List<byte[]> packets) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        packets.forEach(stream::writeBytes);
        return stream.toByteArray();
    }

    static double psnr(Picture truth, Picture shown) {
        int colours = truth.samples().layout().colourChannels();
        long error = truth.samples()
                .read()
                .slice(0, colours)
                .squaredError(shown.samples().read());
        return new CodedFile(new byte[0], (double) error).psnr(truth.samples().layout());
    }
}
