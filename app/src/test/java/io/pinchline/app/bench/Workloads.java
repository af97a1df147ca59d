package io.pinchline.app.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinchline.engine.fluid.Fluid;
import io.pinchline.flowsheet.solver.Method;
import io.pinchline.flowsheet.solver.Solution;
import io.pinchline.pinch.problem.PinchProblem;
import io.pinchline.pinch.targeting.EnergyTargets;
import io.pinchline.pinch.targeting.NetworkTargets;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What JMH measures. A flowsheet's time includes building it, and a solution that has not converged ends the run. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseSerialGC"})
public class Workloads {
    /** How many exchangers. */
    @State(Scope.Benchmark)
    public static class Length {
        @Param({"100", "1000", "10000"})
        public int units;
    }

    /** How many exchangers lie along a square mesh. */
    @State(Scope.Benchmark)
    public static class Square {
        @Param({"50", "100"})
        public int side;
    }

    /** Some streams, and their temperatures. */
    @State(Scope.Benchmark)
    public static class Site {
        @Param({"10000", "100000"})
        public int streams;

        PinchProblem problem;
        double[] temperatures;

        @Setup
        public void make() {
            problem = Plants.site(streams);
            temperatures = problem.streams().stream()
                    .flatMapToDouble(stream -> DoubleStream.of(stream.supply(), stream.target()))
                    .toArray();
        }
    }

    private static Solution checked(Solution solution) {
        assertThat(solution.errors()).isEmpty();
        assertThat(solution.balance().energy()).isLessThan(1e-9);
        return solution;
    }

    @Benchmark
    public Solution train(Length length) {
        return checked(Plants.train(length.units).solve());
    }

    @Benchmark
    public Solution trainOf100BySubstitution() {
        return checked(Plants.train(100).solve(Method.SUBSTITUTION));
    }

    @Benchmark
    public Solution trainOf50WithWater() {
        return checked(Plants.train(50, Fluid.water()).solve());
    }

    @Benchmark
    public Solution mesh(Square square) {
        return checked(Plants.mesh(square.side).solve());
    }

    @Benchmark
    public double targets(Site site) {
        EnergyTargets targets = EnergyTargets.of(site.problem);
        return targets.hotUtility() + targets.coldUtility();
    }

    @Benchmark
    public double[] sort(Site site) {
        double[] copy = site.temperatures.clone();
        Arrays.sort(copy);
        return copy;
    }

    @Benchmark
    public double utilitiesAndAreaOf1000() {
        return NetworkTargets.of(Plants.site(1000)).area(false).orElseThrow();
    }
}
