package org.intarsia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.intarsia.Partition;
import org.intarsia.Picture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SegmentCommandTest {
    private Shell shell;

    /** A square of 200 from (4, 2) to (10, 8), on a ground of 16. */
    @BeforeEach
    void drawASquare(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.save("square.png", Picture.ofInts(16, 12, 1, 8, square(200, 16)));
    }

    @Test
    void writesLabelsBesideTheInput() throws IOException {
        assertThat(shell.run("segment ~/square.png").succeeded().err()).contains("2 regions");
        assertThat(shell.load("square.labels.png").toInts()).isEqualTo(square(1, 0));
    }

    @Test
    void drawsContoursMeansAndTriangles() throws IOException {
        for (String view : new String[] {"overlay", "means --regions 1", "mesh"}) {
            shell.run("segment ~/square.png --as " + view).succeeded();
        }
        int[] overlay = Partition.of(shell.load("square.overlay.png")).labels();
        assertThat(overlay[4 * 16 + 4]).isEqualTo(0xFFFF00);
        assertThat(overlay[4 * 16 + 6]).isEqualTo(0xC8C8C8);
        assertThat(shell.load("square.means.png").toInts()).containsOnly(51);
        assertThat(Partition.of(shell.load("square.mesh.png")).labels()).contains(0xFFFF00, 0x00E0FF, 0xC8C8C8);
    }

    @Test
    void svgHasOnePathForEachRegion() throws Exception {
        shell.run("segment ~/square.png -o ~/out.svg").succeeded();
        NodeList paths = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(shell.bytes("out.svg")))
                .getElementsByTagName("path");
        assertThat(paths.getLength()).isEqualTo(2);
        assertThat(((Element) paths.item(0)).getAttribute("d")).isEqualTo("M0 0 16 0 16 12 0 12ZM4 8 10 8 10 2 4 2Z");
        assertThat(((Element) paths.item(1)).getAttribute("fill")).isEqualTo("#c8c8c8");
    }

    @Test
    void geoJsonKeepsAMasksOwnLabels() {
        assertThat(shell.run("segment ~/square.png -o - --as geojson --from-labels")
                        .succeeded()
                        .out())
                .contains("{\"label\":200,\"fill\":\"#c8c8c8\"}", "[[[4,2],[10,2],[10,8],[4,8],[4,2]]]");
    }

    @Test
    void moreLabelsThanSixteenBitsHoldAreWrittenAsRgb() throws IOException {
        shell.save(
                "noise.png",
                Picture.ofInts(
                        260,
                        260,
                        1,
                        16,
                        new Random(1).ints(260 * 260, 0, 1 << 16).toArray()));
        shell.run("segment ~/noise.png --regions 66000").succeeded();
        assertThat(IntStream.of(Partition.of(shell.load("noise.labels.png")).labels())
                        .max())
                .hasValue(65999);
    }

    @Test
    void flagsThatCannotApplyAreRefusedBeforeAnyWork() throws IOException {
        shell.run("segment ~/square.png --tolerance 2").failed(2, "--tolerance needs");
        shell.run("segment ~/square.png --as svg --tolerance -1").failed(2, "from 0 to 1000");
        shell.run("segment ~/square.png --majority 4").failed(2, "odd");
        shell.run("segment ~/square.png --from-labels --regions 3").failed(2, "excludes");
        shell.run("segment ~/square.png --as svg -o ~/out.png").failed(2, "contradicts");
        shell.run("segment ~/square.png --as mesh -o ~/out.svg").failed(2, "contradicts");
        shell.run("segment ~/square.png -o ~/out.jpg").failed(2, "JPEG");
        assertThat(shell.files()).containsExactly("square.png");
    }

    private static int[] square(int inside, int outside) {
        return IntStream.range(0, 16 * 12)
                .map(i -> i % 16 >= 4 && i % 16 < 10 && i / 16 >= 2 && i / 16 < 8 ? inside : outside)
                .toArray();
    }
}
