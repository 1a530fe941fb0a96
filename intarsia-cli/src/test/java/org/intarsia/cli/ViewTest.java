package org.intarsia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.intarsia.cli.view.ViewerPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page itself is tested in a browser, in intarsia-web. */
class ViewTest {
    @Test
    void aNameCannotBecomeMarkup() throws IOException {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        new ViewerPage("<script type=\"text/plain\" id=\"embedded\"></script>")
                .holding("</script>", new byte[] {1, 2, 3})
                .writeTo(page);

        assertThat(page.toString(UTF_8)).endsWith(">PC9zY3JpcHQ+,AQID</script>");
    }

    @Test
    void aForeignFileGetsNoPage(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        shell.save("mask.png", Shell.mask(16, 16));

        Shell.Result result = shell.run("view ~/mask.png -o ~/page.html --no-open");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("mask.png", "not an Intarsia file");
        assertThat(shell.files()).containsExactly("mask.png");
    }

    @Test
    void aFileThatNoPageHoldsIsRefused() {
        assertThatThrownBy(() -> ViewerPage.checkSize("big.ita", (256 << 20) + 1))
                .hasMessageContaining("drop the file");
    }
}
