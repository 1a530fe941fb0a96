/** Other file formats, {@code BufferedImage} conversion and the ImageIO plugin for Intarsia. */
module org.intarsia.imageio {
    requires transitive java.desktop;
    requires transitive org.intarsia;
    requires static aircompressor;
    requires static org.tukaani.xz;

    exports org.intarsia.imageio;

    provides javax.imageio.spi.ImageReaderSpi with
            org.intarsia.imageio.plugin.IntarsiaImageReaderSpi;
    provides javax.imageio.spi.ImageWriterSpi with
            org.intarsia.imageio.plugin.IntarsiaImageWriterSpi;
}
