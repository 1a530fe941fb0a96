package org.intarsia.bench.peers;

/** The newer libaom and libjxl that npm's sharp and wasm-vips hold, behind one script that Node is given inline. */
final class NodeCodecs {
    /** Its arguments are PACKAGE version, PACKAGE encode IN OUT SETTING [EFFORT], or PACKAGE decode IN OUT. */
    static final String SCRIPT = """
            const fs = require('fs');
            const [name, action, from, to, setting, effort] = process.argv.slice(1);
            const image = async (bytes) => {
              const vips = await require('wasm-vips')({ dynamicLibraries: ['vips-jxl.wasm'] });
              return vips.Image.newFromBuffer(bytes);
            };
            const codecs = {
              'sharp': {
                version: () => {
                  const { aom, sharp } = require('sharp').versions;
                  return `libaom ${aom} in sharp ${sharp}`;
                },
                encode: (png) => require('sharp')(png)
                  .avif({ quality: Number(setting), effort: 5, tune: 'psnr', chromaSubsampling: '4:4:4' }).toBuffer(),
                decode: (coded) => require('sharp')(coded).png().toBuffer(),
              },
              'wasm-vips': {
                version: () => {
                  const { jxl, vips } = require('wasm-vips/versions');
                  return `libjxl ${jxl} in libvips ${vips}`;
                },
                encode: async (png) => (await image(png)).jxlsaveBuffer(
                  { distance: Number(setting), lossless: setting === '0', effort: Number(effort), keep: 0 }),
                decode: async (coded) => (await image(coded)).pngsaveBuffer({ keep: 0 }),
              },
            };
            (async () => {
              const act = codecs[name][action];
              if (action === 'version') {
                fs.writeSync(1, act());
              } else {
                fs.writeFileSync(to, await act(fs.readFileSync(from)));
              }
              process.exit(0);
            })().catch((fault) => {
              fs.writeSync(2, String(fault.message ?? fault));
              process.exit(1);
            });
            """;

    private NodeCodecs() {}

    /** The start of a command, in the terms of {@link Peer}. */
    static String command(String npmPackage, String action) {
        return "node -e SCRIPT " + npmPackage + " " + action;
    }
}
