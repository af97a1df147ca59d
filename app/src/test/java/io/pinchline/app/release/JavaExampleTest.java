package io.pinchline.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinchline.app.cli.Cli;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Four transfer units recover 80 % of 2 MW; the streams are TC3's. */
class JavaExampleTest {
    @Test
    void theExampleInTheManualCompilesAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
        List<String> blocks = Pattern.compile("(?s)```(?:java|text)\n(.*?)```")
                .matcher(Files.readString(Cli.ROOT.resolve("docs/java.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Cli.write(folder, "Example.java", blocks.get(0)))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(process.inputReader(StandardCharsets.UTF_8).lines())
                .containsExactly("Furnace: 400000 W", "Hot utility: 107500 W")
                .isEqualTo(blocks.get(1).lines().toList());
    }
}
