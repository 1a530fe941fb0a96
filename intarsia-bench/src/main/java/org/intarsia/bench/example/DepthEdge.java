package org.intarsia.bench.example;

import java.io.IOException;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.intarsia.cli.measure.JpegPeer;
import org.intarsia.picture.Area;

/** The README's figure: a detail of a depth map as it is, through JPEG, and through Intarsia in no more bytes. */
final class DepthEdge {
    private static final int JPEG_QUALITY = 12;
    private static final Area DETAIL = new Area(180, 130, 72, 60);
    private static final int ZOOM = 4;
    private static final int GAP = 8;
    private static final int WHITE = 255;

    private DepthEdge() {}

    static Picture draw(Picture depth) throws IOException {
        int[] samples = depth.toInts();
        IntSummaryStatistics range = Arrays.stream(samples).summaryStatistics();
        Arrays.setAll(samples, i -> (range.getMax() - samples[i]) * WHITE / (range.getMax() - range.getMin()));
        Picture original = Picture.ofInts(depth.width(), depth.height(), 1, 8, samples);
        JpegPeer peer = new JpegPeer(original);
        byte[] jpeg = peer.encode(JPEG_QUALITY);
        byte[] ours = Intarsia.encode(original, EncodeOptions.bytes(jpeg.length));
        return sideBySide(List.of(original, peer.decode(jpeg), Intarsia.decode(ours)));
    }

    private static Picture sideBySide(List<Picture> pictures) {
        int pitch = DETAIL.width() * ZOOM + GAP;
        int width = pictures.size() * pitch - GAP;
        int[] samples = new int[width * DETAIL.height() * ZOOM];
        Arrays.setAll(samples, i -> {
            int x = i % width % pitch / ZOOM;
            return x < DETAIL.width()
                    ? pictures.get(i % width / pitch).sample(DETAIL.x() + x, DETAIL.y() + i / width / ZOOM, 0)
                    : WHITE;
        });
        return Picture.ofInts(width, DETAIL.height() * ZOOM, 1, 8, samples);
    }
}
