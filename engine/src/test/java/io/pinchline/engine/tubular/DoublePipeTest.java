package io.pinchline.engine.tubular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.pinchline.engine.catalog.Pipe;
import io.pinchline.engine.exchanger.Equipment;
import io.pinchline.engine.exchanger.Exercise;
import io.pinchline.engine.exchanger.FilmMethod;
import io.pinchline.engine.exchanger.HeatExchanger;
import io.pinchline.engine.exchanger.Role;
import io.pinchline.engine.exchanger.Target;
import io.pinchline.engine.fluid.Fluid;
import io.pinchline.engine.fluid.Property;
import io.pinchline.engine.fluid.PropertyTable;
import io.pinchline.engine.fluid.StreamState;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Expected values are from a separate calculation with Serth's (2007) equations in their US form. Its pressure-drop
 * constants have three digits, which is the reason for the looser tolerance on those.
 */
class DoublePipeTest {
    private static DoublePipe plain(int hairpins) {
        return new DoublePipe(
                        Role.HOT, hairpins, 16 * Us.FOOT, Pipe.named("1-1/4 in sch 40"), Pipe.named("2 in sch 40"))
                .annulusNozzle(1.049 * Us.INCH);
    }

    private static Exercise run(DoublePipe pipe, StreamState hot, StreamState cold) {
        return Exercise.of(HeatExchanger.of(pipe.build()), hot, cold);
    }

    private static void assertSide(Exercise result, String side, double film, double drop) {
        assertThat(result.value(side + ".film_coefficient") / Us.COEFFICIENT).isCloseTo(film, withinPercentage(0.05));
        assertThat(result.value(side + ".pressure_drop") / Us.PSI).isCloseTo(drop, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({
        "GNIELINSKI,     INTERNAL, 3000, 40, 3000, 40, 14.79,  1.2600, 25.48,  24.9713, 8.26",
        "SIEDER_TATE,    INTERNAL, 6000, 12, 9000, 6,  66.34,  3.3518, 196.10, 37.8521, 42.15",
        "GNIELINSKI,     INTERNAL, 9000, 2,  9000, 2,  297.35, 4.9301, 409.49, 30.1802, 143.29",
        "PETUKHOV,       INTERNAL, 9000, 2,  9000, 2,  289.60, 4.9301, 423.34, 30.1802, 142.71",
        "DITTUS_BOELTER, INTERNAL, 9000, 2,  9000, 2,  195.49, 4.9301, 385.41, 30.1802, 108.23",
        "SIEDER_TATE,    EXTERNAL, 9000, 2,  9000, 2,  212.67, 4.9301, 325.68, 32.2966, 108.48"
    })
    void everyRegimeAndMethod(
            FilmMethod method,
            DoublePipe.ReturnBends bends,
            double innerFlow,
            double innerViscosity,
            double outerFlow,
            double outerViscosity,
            double innerFilm,
            double innerDrop,
            double outerFilm,
            double outerDrop,
            double u) {
        Exercise result = run(
                plain(4).filmMethod(method).returnBends(bends),
                Us.oil(innerFlow, innerViscosity, 400),
                Us.oil(outerFlow, outerViscosity, 300));
        assertSide(result, "hot", innerFilm, innerDrop);
        assertSide(result, "cold", outerFilm, outerDrop);
        assertThat(result.value("u_clean") / Us.COEFFICIENT).isCloseTo(u, withinPercentage(0.07));
    }

    @Test
    void sevenTubesInOnePipe() {
        DoublePipe pipe = new DoublePipe(
                        Role.HOT, 4, 16 * Us.FOOT, Pipe.tubing(0.75 * Us.INCH, 14), Pipe.named("4 in sch 40"))
                .innerTubes(7)
                .annulusNozzle(2.067 * Us.INCH)
                .filmMethod(FilmMethod.SIEDER_TATE);
        Exercise result = run(pipe, Us.oil(20_000, 2, 400), Us.oil(30_000, 2, 300));
        assertSide(result, "hot", 399.29, 35.8634);
        assertSide(result, "cold", 126.58, 3.1186);
        assertThat(result.value("area"))
                .isCloseTo(7 * Math.PI * 0.75 * Us.INCH * 128 * Us.FOOT, withinPercentage(1e-9));
    }

    @Test
    void parallelTrainsAreCopiesOfOneTrain() {
        Exercise one = run(plain(4).branches(Role.COLD, 2), Us.oil(9000, 2, 400), Us.oil(9000, 2, 300));
        Exercise three = run(
                plain(12).branches(Role.HOT, 3).branches(Role.COLD, 6), Us.oil(27_000, 2, 400), Us.oil(27_000, 2, 300));
        assertThat(three.value("duty")).isCloseTo(3 * one.value("duty"), withinPercentage(1e-9));
        assertThat(three.value("cold.pressure_drop"))
                .isCloseTo(one.value("cold.pressure_drop"), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @EnumSource(FilmMethod.class)
    void dutyAndPressureDropHaveNoJumpFromLaminarToTurbulent(FilmMethod method) {
        for (DoublePipe pipe :
                List.of(plain(2).filmMethod(method), plain(2).filmMethod(method).fins(24, 0.18 * Us.INCH))) {
            Exercise before = null;
            for (double flow = 100; flow < 20_000; flow *= 1.004) {
                Exercise now = run(pipe, Us.oil(flow, 6, 400), Us.oil(flow, 6, 300));
                for (String key : before == null
                        ? List.<String>of()
                        : List.of("duty", "hot.pressure_drop", "cold.pressure_drop")) {
                    assertThat(now.value(key))
                            .as("%s at %s", key, flow)
                            .isCloseTo(before.value(key), withinPercentage(12));
                }
                before = now;
            }
        }
    }

    /** Warming thins the oil, which turns it turbulent, which warms it more: each state sustains itself. */
    @Test
    void aViscousStreamAtTheEndOfLaminarFlowHasOneSteadyState() {
        Fluid viscous = Fluid.of(
                "viscous",
                Map.of(
                        Property.CP, PropertyTable.constant(2000),
                        Property.DENSITY, PropertyTable.constant(850),
                        Property.CONDUCTIVITY, PropertyTable.constant(0.13),
                        Property.VISCOSITY, PropertyTable.of(Map.of(300.0, 0.08, 500.0, 0.0008))));
        Equipment unit = new DoublePipe(Role.COLD, 14, 6, Pipe.named("2 in sch 40"), Pipe.named("3 in sch 40")).build();
        StreamState hot = Us.oil(60_000, 1, 500);
        for (double flow = 0.5; flow < 3; flow *= 1.2) {
            StreamState cold = StreamState.at(viscous, flow, 300, 1e7);
            // More duty always needs more area, so only one duty can fit the area that there is.
            List<Double> margins = IntStream.range(1, 40)
                    .mapToObj(i -> new Target.OutletTemperature(Role.COLD, 300 + 5 * i))
                    .map(target -> Exercise.of(HeatExchanger.of(unit, target), hot, cold)
                            .value("over_design"))
                    .toList();
            assertThat(margins).isSortedAccordingTo(Comparator.reverseOrder());
        }
    }

    @Test
    void anEmptySideLosesNothingAndPassesNothing() {
        Exercise result = run(plain(2), Us.oil(0, 2, 400), Us.oil(9000, 2, 300));
        assertThat(result.value("duty")).isZero();
        assertThat(result.value("hot.pressure_drop")).isZero();
        assertThat(result.value("cold.pressure_drop")).isPositive();
    }

    @Test
    void whatCannotBeBuiltIsRefused() {
        assertThatThrownBy(plain(5).branches(Role.COLD, 2)::build).hasMessageContaining("use 4 or 6");
        assertThatThrownBy(plain(6).branches(Role.COLD, 2).branches(Role.HOT, 3)::build)
                .hasMessageContaining("equal banks");
        assertThatThrownBy(plain(2).fins(24, 0.5 * Us.INCH)::build).hasMessageContaining("larger outer pipe");
        assertThatThrownBy(plain(2).innerTubes(2)::build).hasMessageContaining("2 tubes");
    }
}
