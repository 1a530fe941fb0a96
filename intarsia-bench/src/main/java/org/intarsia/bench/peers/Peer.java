package org.intarsia.bench.peers;

import java.util.List;

/**
 * Another codec's programs. In the commands, IN is the picture, CODED the coded file, BACK the decoded picture, SETTING
 * one of the settings, PLANES 400 for grey or 444 for colour, and SCRIPT that of {@link NodeCodecs}.
 *
 * @param plain the extension of the pictures that its programs read and write
 * @param decode empty if the coded file is a format that we read
 */
record Peer(
        String name,
        Toolkit toolkit,
        String plain,
        String coded,
        String encode,
        String decode,
        int maxBits,
        List<String> settings) {
    private static final List<String> EXACT = List.of("");
    private static final List<String> DISTANCES = words("15 10 6 4 2.5 1.5 0.8 0.3");

    static final List<Peer> LOSSLESS = List.of(
            new Peer(
                    "PNG (optipng)",
                    Toolkit.OPTIPNG,
                    "png",
                    "png",
                    "optipng -o2 -strip all -clobber -force -out CODED IN",
                    "",
                    16,
                    EXACT),
            new Peer(
                    "WebP",
                    Toolkit.WEBP,
                    "png",
                    "webp",
                    "cwebp -lossless -exact -m 6 -q 90 IN -o CODED",
                    "dwebp CODED -o BACK",
                    8,
                    EXACT),
            new Peer(
                    "JPEG XL -e 7",
                    Toolkit.LIBJXL,
                    "png",
                    "jxl",
                    "cjxl -d 0 -e 7 --num_threads=0 IN CODED",
                    "djxl CODED BACK",
                    16,
                    EXACT),
            new Peer(
                    "JPEG XL -e 9",
                    Toolkit.LIBJXL,
                    "png",
                    "jxl",
                    "cjxl -d 0 -e 9 --num_threads=0 IN CODED",
                    "djxl CODED BACK",
                    16,
                    EXACT),
            newerJxl("JPEG XL -e 7 (wasm-vips)", "0 7", 16, EXACT),
            newerJxl("JPEG XL -e 9 (wasm-vips)", "0 9", 16, EXACT));

    /** Each is tuned for PSNR where it can be. */
    static final List<Peer> LOSSY = List.of(
            new Peer(
                    "AVIF",
                    Toolkit.LIBAVIF,
                    "png",
                    "avif",
                    "avifenc -s 4 -y PLANES --min 0 --max 63 -a end-usage=q -a cq-level=SETTING -a tune=psnr IN CODED",
                    "avifdec --png-compress 0 CODED BACK",
                    8,
                    words("63 56 48 40 32 24 16 9 3")),
            new Peer(
                    "WebP",
                    Toolkit.WEBP,
                    "png",
                    "webp",
                    "cwebp -m 6 -sns 0 -sharp_yuv -q SETTING IN -o CODED",
                    "dwebp CODED -o BACK",
                    8,
                    words("0 5 15 35 60 80 90 96 100")),
            new Peer(
                    "JPEG",
                    Toolkit.LIBJPEG,
                    "pnm",
                    "jpg",
                    "cjpeg -quality SETTING -optimize -outfile CODED IN",
                    "djpeg -outfile BACK CODED",
                    8,
                    List.of(
                            "3",
                            "8",
                            "15",
                            "30",
                            "50",
                            "75",
                            "88",
                            "94 -sample 1x1",
                            "98 -sample 1x1",
                            "100 -sample 1x1")),
            new Peer(
                    "JPEG XL",
                    Toolkit.LIBJXL,
                    "png",
                    "jxl",
                    "cjxl -d SETTING -e 7 --num_threads=0 IN CODED",
                    "djxl CODED BACK",
                    8,
                    DISTANCES),
            new Peer(
                    "AVIF (sharp)",
                    Toolkit.SHARP,
                    "png",
                    "avif",
                    NodeCodecs.command("sharp", "encode IN CODED SETTING"),
                    NodeCodecs.command("sharp", "decode CODED BACK"),
                    8,
                    words("1 12 25 37 50 62 75 86 95")),
            newerJxl("JPEG XL (wasm-vips)", "SETTING 7", 8, DISTANCES));

    private static Peer newerJxl(String name, String distanceAndEffort, int maxBits, List<String> settings) {
        return new Peer(
                name,
                Toolkit.WASM_VIPS,
                "png",
                "jxl",
                NodeCodecs.command("wasm-vips", "encode IN CODED " + distanceAndEffort),
                NodeCodecs.command("wasm-vips", "decode CODED BACK"),
                maxBits,
                settings);
    }

    static List<String> words(String line) {
        return List.of(line.split(" ", -1));
    }
}
