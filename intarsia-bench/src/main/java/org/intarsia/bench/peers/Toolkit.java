package org.intarsia.bench.peers;

import java.util.List;

/** What must be installed for a peer, and the command that prints its version. */
enum Toolkit {
    OPTIPNG("optipng -v", "optipng"),
    WEBP("cwebp -version", "cwebp dwebp"),
    LIBJXL("cjxl --version", "cjxl djxl"),
    LIBAVIF("avifenc --version", "avifenc avifdec"),
    LIBJPEG("cjpeg -version", "cjpeg djpeg"),
    SHARP(NodeCodecs.command("sharp", "version"), "node"),
    WASM_VIPS(NodeCodecs.command("wasm-vips", "version"), "node");

    private final String versionCommand;
    private final String programs;

    Toolkit(String versionCommand, String programs) {
        this.versionCommand = versionCommand;
        this.programs = programs;
    }

    String versionCommand() {
        return versionCommand;
    }

    List<String> programs() {
        return Peer.words(programs);
    }
}
