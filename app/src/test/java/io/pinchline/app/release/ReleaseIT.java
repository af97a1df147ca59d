package io.pinchline.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinchline.app.cli.Cli;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseIT {
    @Test
    void theZipDoesTheMainJobsWithAndWithoutItsCache(@TempDir Path folder) throws Exception {
        Installed program = Installed.in(folder, "my programs");
        assertThat(program.home().resolve("notices/libraries.txt"))
                .content()
                .contains("com.hummeling:if97", "ortools-java");
        assertThat(program.home().resolve("THIRD-PARTY-NOTICES.md")).exists();
        for (Map<String, String> environment : List.of(
                Map.<String, String>of(),
                Map.of(
                        "PINCHLINE_CACHE",
                        "",
                        "JAVA_OPTS",
                        "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9"))) {
            Cli targets = program.run(environment, "pinch", "samples/tc3.yaml", "--json");
            assertThat(targets.err()).isEmpty();
            Cli.assertNear(targets.json(), "/utilities/steam/duty", 107_500, 1e-6);
            Cli flowsheet = program.run(environment, "run", "samples/crude-preheat.yaml", "--report", "plant.html");
            assertThat(flowsheet).isEqualTo(Cli.run("run", Cli.sample("crude-preheat.yaml")));
            assertThat(program.work().resolve("plant.html")).content().contains("<svg");
        }
    }
}
