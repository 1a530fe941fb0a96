package org.intarsia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.intarsia.EncodeOptions;
import org.intarsia.Intarsia;
import org.intarsia.Method;
import org.intarsia.Picture;
import org.intarsia.Tune;
import org.intarsia.cli.text.Words;
import org.intarsia.imageio.PictureFiles;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String NAME = "<img src=x onerror='alert(1)'>&{{script}}$1.png";

    /** Works the controls as a user would, and leaves what it saw in the title. */
    private static final String PROBE = """
            <script>
            window.addEventListener("load", () => {
              const byId = id => document.getElementById(id);
              const set = (id, value, event) => { byId(id).value = value; byId(id).dispatchEvent(new Event(event)); };
              const seen = [document.querySelector("h1").childElementCount, byId("viewer").hidden];
              seen.push(document.documentElement.scrollWidth <= window.innerWidth);
              set("zoom", "8", "change");
              set("split", "25", "input");
              seen.push(byId("sheet").offsetWidth, getComputedStyle(byId("coded")).clipPath);
              set("overlay", "contours", "change");
              seen.push(byId("layer").hidden, byId("legend").textContent);
              document.querySelectorAll("figure button")[1].click();
              seen.push(byId("caption").textContent.slice(0, 4), byId("layer").hidden, document.activeElement.id);
              seen.push([...document.querySelectorAll("figure img")].every(image => image.naturalWidth === 48));
              document.title = seen.join("|");
            });
            </script>
            """;

    private static Shell shell;
    private static Picture picture;
    private static String page;

    @BeforeAll
    static void report(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        picture = shell.save(NAME, Shell.scene(48, 32, 3, 8));
        shell.pipe(
                        new byte[0],
                        "report",
                        "~/" + NAME,
                        "-o",
                        "~/report.html",
                        "-q",
                        "40",
                        "--method",
                        "smooth",
                        "--regions",
                        "2",
                        "--methods")
                .succeeded();
        page = new String(shell.bytes("report.html"), UTF_8);
    }

    @Test
    void showsTheRealFileAndItsPixels() throws IOException {
        byte[] file = Intarsia.encode(
                picture, EncodeOptions.quality(40).withMethod(Method.SMOOTH).withRegions(2));
        assertThat(page).contains("Intarsia<strong>" + Words.count(file.length, "byte"));
        List<String> pictures = Pattern.compile("base64,([^'\"]+)")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(PictureFiles.read(Base64.getDecoder().decode(pictures.get(0))))
                .isEqualTo(picture);
        assertThat(PictureFiles.read(Base64.getDecoder().decode(pictures.get(1))))
                .isEqualTo(Intarsia.decode(file));
        assertThat(page).contains("JPEG, quality", "<svg", "When packets are lost", "The methods", "pursuit", "rbf");
    }

    @Test
    void standsAloneAndKeepsTheNameAsText() {
        assertThat(page)
                .contains("<h1>&lt;img src=x onerror=&#39;alert(1)&#39;&gt;&amp;{{script}}$1.png</h1>")
                .doesNotContain(shell.folder().toString(), "href=")
                .doesNotContainPattern("src=['\"](?!data:)");
    }

    @Test
    void takesEveryKindOfPicture() throws IOException {
        shell.save("odd/float.pfm", Picture.ofFloats(2, 1, 1, new float[] {Float.NaN, 3}));
        shell.save("odd/dot.png", Picture.ofInts(1, 1, 1, 1, new int[] {1}));
        shell.save("odd/deep.png", Shell.scene(9, 5, 4, 16));
        shell.save("odd/palette.png", Shell.mask(16, 8).withPalette(new int[8]));
        shell.run("report ~/odd").succeeded();
        assertThat(new String(shell.bytes("odd/float.html"), UTF_8))
                .contains("JPEG cannot hold", "TIFF")
                .doesNotContain("NaN,", "'NaN");
        assertThat(new String(shell.bytes("odd/deep.html"), UTF_8)).contains("no alpha", "scaled");
    }

    @Test
    void showsATunedPictureBesideTheUntunedOne() throws IOException {
        Picture photo = shell.save("photo.png", Shell.scene(48, 32, 3, 8));
        shell.run("report ~/photo.png -q 80 --tune look --effort 2").succeeded();
        byte[] file = Intarsia.encode(
                photo, EncodeOptions.quality(80).withTune(Tune.LOOK).withEffort(2));
        assertThat(new String(shell.bytes("photo.html"), UTF_8))
                .contains("tuned for looks", "Intarsia, tuned for PSNR", Words.count(file.length, "byte"));
    }

    @Test
    void showsWhatLostPacketsLeave() throws IOException {
        shell.save("noisy.png", Shell.scene(64, 64, 1, 8));
        shell.run("report ~/noisy.png --psnr 46 --effort 2").succeeded();
        assertThat(new String(shell.bytes("noisy.html"), UTF_8)).containsPattern("1 of \\d+ packets lost");
    }

    @Test
    void worksInABrowser() throws Exception {
        Optional<Path> chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "Chromium is not on the PATH");
        shell.save("probe.html", page.replace("</body>", PROBE + "</body>").getBytes(UTF_8));
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=500,800",
                "--user-data-dir=" + shell.folder().resolve("profile"),
                "--dump-dom"));
        if (System.getProperty("user.name").equals("root")) {
            // Chromium does not start as root otherwise.
            command.add("--no-sandbox");
        }
        command.add(shell.folder().resolve("probe.html").toUri().toString());
        Process browser = new ProcessBuilder(command)
                .redirectOutput(shell.folder().resolve("dom.html").toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            browser.destroyForcibly();
        }
        assertThat(new String(shell.bytes("dom.html"), UTF_8)
                        .lines()
                        .filter(line -> line.contains("<title>"))
                        .findFirst())
                .contains(
                        "<title>0|false|true|384|inset(0px 0px 0px 96px)|false|2 regions.|JPEG|true|split|true</title>");
    }
}
