package org.intarsia.imageio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.imageio.Fixtures.bytes;
import static org.intarsia.imageio.Fixtures.exif;
import static org.intarsia.imageio.Fixtures.join;
import static org.intarsia.imageio.Fixtures.ramps;
import static org.intarsia.imageio.Fixtures.text;
import static org.intarsia.imageio.Fixtures.written;
import static org.intarsia.imageio.PngParts.ints;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.intarsia.Metadata;
import org.intarsia.Metadata.Kind;
import org.intarsia.Picture;
import org.junit.jupiter.api.Test;

class JpegExtrasTest {
    private static final String NAME = "0123456789ABCDEF0123456789ABCDEF";
    private static final String EXTENSION = "http://ns.adobe.com/xmp/extension/\0";
    private static final byte[] IPTC = text("\034\002\170\0\003cat");

    private final Heard heard = new Heard();

    @Test
    void iptcCommentsAndExtendedXmpAreKept() throws IOException {
        String main = "<rdf:RDF><rdf:Description xmpNote:HasExtendedXMP=\"" + NAME + "\"/></rdf:RDF>";
        byte[] resource = join(text("Photoshop 3.0\0008BIM\004\004\0\0"), ints(IPTC.length), IPTC);
        Picture read = heard.read(jpeg(
                segment(0xE1, text("http://ns.adobe.com/xap/1.0/\0" + main)),
                segment(0xE1, join(text(EXTENSION + NAME), ints(23, 11), text("/></rdf:RDF>"))),
                segment(0xE1, join(text(EXTENSION + NAME), ints(23, 0), text("<rdf:RDF><a"))),
                segment(0xED, resource),
                segment(0xFE, text("hello"))));

        assertThat(heard.messages).isEmpty();
        assertThat(read.metadata().get(Kind.IPTC)).contains(IPTC);
        assertThat(written(read, Format.JPEG))
                .containsSequence(
                        segment(0xE1, join(text(EXTENSION + NAME), ints(23, 0), text("<rdf:RDF><a/></rdf:RDF>"))))
                .containsSequence(segment(0xED, resource))
                .containsSequence(segment(0xFE, text("hello")));
        Metadata inPng = heard.read(heard.write(read, Format.PNG)).metadata();
        assertThat(inPng.get(Kind.IPTC)).contains(IPTC);
        assertThat(inPng.get(Kind.XMP)).contains(text("<rdf:RDF><rdf:Description /><a/></rdf:RDF>"));
        assertThat(heard.messages).isEmpty();
    }

    @Test
    void blocksLongerThanASegmentAreSplit() throws IOException {
        byte[] xmp = text("<x:xmpmeta>" + "x".repeat(150_000) + "</x:xmpmeta>");
        byte[] exif = Arrays.copyOf(exif(1, ByteOrder.BIG_ENDIAN), 70_000);
        Picture picture =
                ramps(8, 8, 3).withMetadata(Metadata.NONE.with(Kind.XMP, xmp).with(Kind.EXIF, exif));

        Metadata back = heard.read(written(picture, Format.JPEG)).metadata();

        assertThat(back.get(Kind.EXTENDED_XMP)).contains(xmp);
        assertThat(back.get(Kind.EXIF)).contains(exif);
    }

    @Test
    void whatIsLeftBehindIsNamed() throws IOException {
        byte[] gainMap = jpeg(segment(0xE2, text("urn:iso:std:iso:ts:21496:-1\0")));

        heard.read(join(jpeg(segment(0xEB, text("JP"))), gainMap));
        heard.read(join(jpeg(), text("ftypmp42")));
        heard.read(join(jpeg(), new byte[40]));

        assertThat(heard.messages.stream().map(message -> message.substring(0, message.indexOf(':'))))
                .containsExactly(
                        "dropped the JPEG's APP11 segment",
                        "dropped the gain map",
                        "dropped the data after the picture's end");
    }

    private static byte[] jpeg(byte[]... segments) throws IOException {
        byte[] plain = written(ramps(8, 8, 3), Format.JPEG);
        return join(Arrays.copyOf(plain, 2), join(segments), Arrays.copyOfRange(plain, 2, plain.length));
    }

    private static byte[] segment(int marker, byte[] body) {
        return join(bytes(0xFF, marker, (body.length + 2) >> 8, body.length + 2), body);
    }
}
