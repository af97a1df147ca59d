package io.pinchline.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole processes, taken in turns so that all meet the same noise. */
class StartBenchmark {
    private static final int ROUNDS = 15;

    @Test
    void measure(@TempDir Path folder) throws Exception {
        Installed program = Installed.in(folder, "programs");
        List<String> lines = List.of(
                "--version",
                "run samples/start-of-run.yaml",
                "run samples/feed-effluent.yaml",
                "run samples/kerosene-crude.yaml",
                "pinch samples/tc3.csv",
                "pinch samples/tc3.yaml",
                "design samples/hairpin-arrangements.yaml",
                "design samples/kerosene-crude-design.yaml");
        double[][] seconds = new double[lines.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < lines.size(); i++) {
                long start = System.nanoTime();
                assertThat(program.run(Map.of(), lines.get(i).split(" ", -1)).status())
                        .isZero();
                seconds[i][round] = (System.nanoTime() - start) / 1e9;
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            Arrays.sort(seconds[i]);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.2f s, %.2f times --version%n",
                    lines.get(i),
                    seconds[i][ROUNDS / 2],
                    seconds[i][ROUNDS / 2] / seconds[0][ROUNDS / 2]);
        }
    }
}
