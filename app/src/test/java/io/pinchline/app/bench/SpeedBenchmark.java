package io.pinchline.app.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the workloads, and prints the ratios that docs/performance.md gives. The property workloads picks some by a pattern. */
class SpeedBenchmark {
    @Test
    void measure() throws RunnerException {
        Map<String, Double> times = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include("Workloads\\.(" + System.getProperty("workloads", ".*") + ")")
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            BenchmarkParams given = result.getParams();
            times.put(
                    given.getBenchmark().replaceAll(".*\\.", "")
                            + given.getParamsKeys().stream()
                                    .map(given::getParam)
                                    .collect(Collectors.joining()),
                    result.getPrimaryResult().getScore());
        }
        assertThat(times).isNotEmpty();
        for (String pair : List.of(
                "train1000/train100",
                "train10000/train1000",
                "trainOf100BySubstitution/train100",
                "mesh100/mesh50",
                "targets10000/sort10000",
                "targets100000/sort100000")) {
            String[] names = pair.split("/", -1);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f%n",
                    pair,
                    times.getOrDefault(names[0], Double.NaN) / times.getOrDefault(names[1], Double.NaN));
        }
    }
}
