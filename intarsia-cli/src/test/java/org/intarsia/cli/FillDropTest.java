package org.intarsia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.intarsia.Picture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FillDropTest {
    private Shell shell;

    @BeforeEach
    void open(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void fillsByMaskOrByValueBesideTheInput() throws IOException {
        shell.save("row.png", Picture.ofInts(3, 1, 1, 16, new int[] {1000, 0, 3000}));
        shell.save("hole.png", Picture.ofInts(3, 1, 1, 8, new int[] {0, 1, 0}));

        shell.run("fill ~/row.png --no-data 0 --method dirichlet").succeeded();
        shell.run("fill ~/row.png --mask ~/hole.png --method rbf -o ~/masked.png")
                .succeeded();

        assertThat(shell.load("row.filled.png").toInts()).containsExactly(1000, 2000, 3000);
        assertThat(shell.load("masked.png").toInts()).containsExactly(1000, 2000, 3000);
    }

    @Test
    void fillRefusesWhatItCannotUse() throws IOException {
        shell.save("in.png", Shell.scene(8, 8, 3, 8));
        shell.save("small.png", Shell.mask(4, 4));
        shell.save("all.png", Shell.mask(8, 8));

        shell.run("fill ~/in.png").failed(2, "--mask", "--no-data");
        shell.run("fill ~/in.png --mask ~/small.png").failed(1, "in.png", "the mask is 4x4");
        shell.run("fill ~/in.png --mask ~/all.png").failed(1, "every pixel is missing");
        assertThat(shell.files()).containsExactly("all.png", "in.png", "small.png");
    }

    @Test
    void aStreamThatLostPacketsNeedsConcealAndSaysWhere() throws IOException {
        Picture picture = shell.save("in.png", Shell.scene(64, 64, 1, 8));
        shell.run("encode ~/in.png --packet-size 256 --packet-unit rectangles --effort 2 --verify")
                .succeeded();
        int count = shell.bytes("in.ita").length / 256;

        assertThat(shell.run("drop ~/in.ita --loss " + 2.0 / count).succeeded().err())
                .contains("dropped 2 of " + count);
        shell.run("decode ~/in.dropped.ita -o ~/out.png").failed(1, "in.dropped.ita", "--conceal");
        shell.run("decode ~/in.dropped.ita --lost-mask ~/lost.png").failed(2, "--conceal");
        assertThat(shell.run("decode ~/in.dropped.ita -o ~/out.png --conceal --lost-mask ~/lost.png")
                        .succeeded()
                        .err())
                .contains("2 of " + count + " packets lost; concealed");

        int[] truth = picture.toInts();
        int[] shown = shell.load("out.png").toInts();
        int[] lost = shell.load("lost.png").toInts();
        assertThat(lost).containsOnly(0, 255);
        assertThat(IntStream.range(0, lost.length)).allMatch(i -> lost[i] > 0 || shown[i] == truth[i]);
        shell.run("decode ~/in.dropped.ita --conceal-method rbf").failed(2, "--conceal-method needs --conceal");
        shell.run("decode ~/in.dropped.ita -o ~/paper.png --conceal --conceal-method object-pursuit")
                .succeeded();
        shell.run("fill ~/in.png --mask ~/lost.png -o ~/filled.png --method object-pursuit")
                .succeeded();
        assertThat(shell.load("paper.png").toInts())
                .isEqualTo(shell.load("filled.png").toInts())
                .isNotEqualTo(shown);
        assertThat(shell.run("info ~/in.dropped.ita --json").succeeded().out()).contains("\"received\"", "rectangles");
    }

    @Test
    void warnsOfAnotherPicturesPackets() throws IOException {
        Picture picture = shell.save("a.png", Shell.scene(40, 40, 1, 8));
        shell.save("b.png", Shell.mask(8, 8));
        shell.run("encode ~/a.png ~/b.png --packet-size 256 --effort 2").succeeded();
        byte[] own = shell.bytes("a.ita");
        byte[] mixed = Arrays.copyOf(shell.bytes("b.ita"), 256 + own.length);
        System.arraycopy(own, 0, mixed, 256, own.length);
        shell.save("mixed.ita", mixed);

        assertThat(shell.run("decode ~/mixed.ita").succeeded().err()).contains("left out 1 packet of another picture");
        assertThat(shell.load("mixed.png")).isEqualTo(picture);
    }

    @Test
    void dropRefusesAPlainFileAndAnImpossibleLink() throws IOException {
        shell.save("in.png", Shell.mask(8, 8));
        shell.run("encode ~/in.png").succeeded();

        shell.run("drop ~/in.ita --loss 0.1").failed(1, "in.ita", "not a packet stream");
        shell.run("drop ~/in.ita --loss 10").failed(2, "from 0 to 1");
        shell.run("drop ~/in.ita --loss 0.1 --burst 0").failed(2, "--burst");
    }

    @Test
    void aLinkLosesItsShareInRuns() {
        List<Integer> kept = new Link(0.2, 5, 1).survivors(100);

        assertThat(kept).hasSize(80).isSorted().isNotEqualTo(new Link(0.2, 5, 2).survivors(100));
        assertThat(IntStream.range(1, 80)).allMatch(i -> (kept.get(i) - kept.get(i - 1) - 1) % 5 == 0);
        assertThat(new Link(1, 3, 1).survivors(10)).singleElement().matches(index -> index < 10);
    }
}
