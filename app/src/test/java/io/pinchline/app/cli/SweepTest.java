package io.pinchline.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final String CASE = """
            fluids:
              oil: {cp: 1 kJ/kg.K}
            feeds:
              hot: {fluid: oil, flow: 1 kg/s, temperature: 100 C}
              cold: {fluid: oil, flow: 1 kg/s, temperature: 20 C}
            units:
              E.1: {type: exchanger, hot: {in: hot, out: a}, cold: {in: cold, out: b}, ua: 1 kW/K}
            """;
    private static final String UA = "units.\"E.1\".ua";
    private static final String DUTY = "units.\"E.1\".duty";

    @TempDir
    Path folder;

    private String file() {
        return Cli.write(folder, "case.yaml", CASE);
    }

    /** With equal streams the effectiveness is NTU / (1 + NTU). */
    @Test
    void everyCombinationIsSolvedInOrder() {
        JsonNode points = Cli.ok(
                        "sweep",
                        file(),
                        "--vary",
                        UA + "=1..4kW/K:4",
                        "--vary",
                        "feeds.hot.temperature=60C..212F:3",
                        "--show",
                        DUTY)
                .get("points");
        assertThat(points).hasSize(12);
        for (int i = 0; i < 12; i++) {
            int ntu = 1 + i / 3;
            assertThat(points.get(i).get(UA).asDouble()).isEqualTo(1000.0 * ntu);
            assertThat(points.get(i).get(DUTY).asDouble())
                    .isCloseTo(1000.0 * ntu / (1 + ntu) * (40 + 20 * (i % 3)), within(1e-6));
        }
    }

    @Test
    void aFailedPointIsMarkedAndTheRestGoOn() throws IOException {
        Path csv = folder.resolve("points.csv");
        JsonNode result = Cli.ok(
                "sweep",
                file(),
                "--vary",
                "units.\"E.1\".duty=30kW..90kW:3",
                "--vary",
                "feeds.hot.flow=-1kg/s..1kg/s:2",
                "--show",
                "streams.b.temperature",
                "--report",
                csv.toString());
        assertThat(result.get("points").findValuesAsText("status"))
                .containsExactly("failed", "ok", "failed", "ok", "failed", "failed");
        assertThat(result.at("/points/5/streams.b.temperature").isNull()).isTrue();
        assertThat(Files.readString(csv)).contains("streams.b.temperature (C)", "4,60,1,80,ok");
    }

    /** Above its threshold, TC3's heating rises by 5.5 kW for each kelvin. */
    @Test
    void targetsAreSweptToo() {
        JsonNode points = Cli.ok(
                        "sweep",
                        Cli.sample("tc3.csv"),
                        "--vary",
                        "pinch.dtmin=36F..54F:2",
                        "--show",
                        "hot_utility",
                        "--show",
                        "pinches.1.hot")
                .get("points");
        assertThat(points.findValues("hot_utility").stream().map(value -> Math.round(value.asDouble())))
                .containsExactly(107_500L, 162_500L);
        assertThat(points.get(0).get("pinches.1.hot").asDouble()).isCloseTo(363.15, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            feeds.hot.flow=1..2kg/s              | streams.a.flow | PATH=FROM..TO:POINTS
            feeds.hot.flow=1..2kg/s:1            | streams.a.flow | both ends are points
            feeds.hot.flow=1..2kg/s:99999999999  | streams.a.flow | 100,000
            feeds.hot.flow=1..2C:3               | streams.a.flow | not of mass flow
            feeds.hot.flw=1..2kg/s:3             | streams.a.flow | did you mean 'flow'
            feeds.hott.flow=1..2kg/s:3           | streams.a.flow | did you mean 'hot'
            feeds.hot.flow=1..2kg/s:3            | streams.a.flwo | did you mean 'flow'
            feeds.hot.flow=1..2kg/s:3            | streams.a      | no single value
            """)
    void aFaultyOptionIsExplained(String vary, String show, String message) {
        Cli result = Cli.run("sweep", file(), "--vary", vary, "--show", show);
        assertThat(result.err()).contains(message);
        assertThat(result.status()).isEqualTo(2);
    }
}
