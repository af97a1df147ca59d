package io.pinchline.app.cli;

import static io.pinchline.app.cli.Cli.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
    static Stream<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Cli.ROOT.resolve("samples"))) {
            return files.sorted().toList().stream();
        }
    }

    private static boolean isFlowsheet(Path sample) throws IOException {
        return sample.toString().endsWith(".yaml")
                && Files.readString(sample).contains("\nfeeds:")
                && !isDesign(sample);
    }

    private static boolean isDesign(Path sample) {
        return sample.getFileName().toString().matches(".*-(design|arrangements)\\.yaml");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleRunsFitsThePageAndGivesTheSameBytesAgain(Path sample) throws IOException {
        String name = sample.getFileName().toString();
        String command = isDesign(sample) ? "design" : isFlowsheet(sample) ? "run" : "pinch";
        for (String units : isDesign(sample) || name.startsWith("cost-") ? List.of("us") : List.of("si", "us")) {
            assertFits(Cli.run(command, sample.toString(), "--units", units, isDesign(sample) ? "--all" : "--details"));
        }
        assertThat(Cli.run(command, sample.toString(), "--json"))
                .isEqualTo(Cli.run(command, sample.toString(), "--json"));
        // Pipes alone leave nothing to target.
        if (isFlowsheet(sample) && !name.contains("pipe")) {
            assertFits(Cli.run("pinch", sample.toString(), "--details"));
        }
    }

    private static void assertFits(Cli result) {
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out().lines())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyFlowsheetBalancesAndAllSolversAgree(Path sample) throws IOException {
        if (!isFlowsheet(sample)) {
            assertThat(Cli.run("run", sample.toString()).status()).isEqualTo(2);
            return;
        }
        JsonNode newton = Cli.ok("run", sample.toString());
        assertThat(Math.max(number(newton, "/balance/mass"), number(newton, "/balance/energy")))
                .isLessThan(1e-9);
        for (JsonNode unit : newton.get("units")) {
            if (unit.has("lmtd")) {
                assertThat(number(unit, "/ua") * number(unit, "/f") * number(unit, "/lmtd"))
                        .isCloseTo(number(unit, "/duty"), withinPercentage(1e-10));
            }
        }
        // Substitution needs hundreds of passes on a large recycle, and those of a phase change are costly.
        boolean costly = Files.readString(sample).contains("as-needed");
        for (String solver : costly ? List.of("broyden") : List.of("substitution", "wegstein", "broyden")) {
            JsonNode other = Cli.ok("run", sample.toString(), "--solver", solver);
            newton.get("streams")
                    .fieldNames()
                    .forEachRemaining(name -> assertThat(number(other, "/streams/" + name + "/temperature"))
                            .isCloseTo(number(newton, "/streams/" + name + "/temperature"), within(1e-6)));
        }
    }

    /** Rating each unit at the duty that simulation found must leave it neither too large nor too small. */
    @Test
    void theCrudeTrainRatesAsItSimulates() {
        String sample = Cli.sample("crude-preheat.yaml");
        JsonNode simulated = Cli.ok("run", sample);
        assertThat(Cli.warnings(simulated)).isEmpty();
        for (String unit : List.of("E-101", "E-104", "E-105", "E-106", "E-108")) {
            JsonNode rated = Cli.ok(
                    "run",
                    sample,
                    "--set",
                    "units." + unit + ".duty=" + number(simulated, "/units/" + unit + "/duty") + " W");
            assertThat(number(rated, "/units/" + unit + "/over_design")).isCloseTo(0, within(1e-8));
        }
    }
}
