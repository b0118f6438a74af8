package org.sufsel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page as headless Chromium shows it. */
class ProfilePageTest {
  private static final String MARKUP =
      "</script></pre></svg></title><img src=x><script>console.error(1)</script><!-- &lt;";

  private static final String FLAGS =
      "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
          + " --disable-component-update --disable-sync --enable-logging=stderr --dump-dom";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"light, 1100, 0xffffff, 0x3577c8", "dark, 500, 0x13171d, 0x5b9be8"})
  void chartsAreDrawnAndMarkupStaysText(String scheme, int width, int paper, int bar)
      throws Exception {
    assumeTrue("true".equals(System.getenv("CI")) || hasChromium(), "chromium is missing");
    Path first = Files.writeString(folder.resolve("<u>one"), (MARKUP + "\n").repeat(9));
    Path second = Files.writeString(folder.resolve("two"), MARKUP + "\n");
    Path page = folder.resolve("page.html");
    Run.of("", "profile --format doc-per-line --html", page, first, second).bytes();

    browse(page, scheme, width);

    assertThat(Files.readString(folder.resolve("log"))).doesNotContain("CONSOLE");
    String dom = Files.readString(folder.resolve("dom"));
    assertThat(dom)
        .contains("&lt;/script&gt;&lt;/pre&gt;", "&lt;!-- &amp;lt;</pre>", "&lt;u&gt;one")
        .doesNotContain("<script", "<img", "<u>", "NaN", "http:", "https:");
    assertThat(dom.split("role=\"img\"", -1)).hasSize(1 + 3);
    BufferedImage image = ImageIO.read(folder.resolve("page.png").toFile());
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    assertThat(pixels[0] & 0xffffff).isEqualTo(paper);
    assertThat(Arrays.stream(pixels).filter(pixel -> (pixel & 0xffffff) == bar).count())
        .isGreaterThan(20_000);
  }

  private void browse(Path page, String scheme, int width) throws Exception {
    List<String> command = new ArrayList<>(List.of(("chromium " + FLAGS).split(" ", -1)));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium refuses to start as root without it.
    }
    command.add("--blink-settings=preferredColorScheme=" + (scheme.equals("dark") ? 0 : 1));
    command.add("--window-size=" + width + ",1600");
    command.add("--user-data-dir=" + folder.resolve("browser"));
    command.add("--screenshot=" + folder.resolve("page.png"));
    command.add(page.toUri().toString());
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(folder.resolve("dom").toFile())
            .redirectError(folder.resolve("log").toFile())
            .start();
    assertThat(browser.waitFor()).as(Files.readString(folder.resolve("log"))).isZero();
  }

  private static boolean hasChromium() {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, "chromium")));
  }
}
