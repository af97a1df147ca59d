package io.pinchline.app.cli;

import static io.pinchline.app.cli.Cli.assertNear;
import static io.pinchline.app.cli.Cli.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of Serth (2007), chapters 10 and 11, with the corrections that docs/validation.md names. */
class ReboilersAndCondensersTest {
    private static final double COEFFICIENT = 5.678263;
    private static final double PSI = 6894.757;
    private static final double POUND_AN_HOUR = 1.259979e-4;
    private static final double FOOT = 0.3048;

    @TempDir
    Path folder;

    @Test
    void theKettleOfExample10x2() {
        JsonNode result = Cli.ok("run", Cli.sample("kettle-reboiler.yaml"));
        JsonNode unit = result.at("/units/reboiler");
        assertNear(result, "/streams/steam/flow", 5645 * POUND_AN_HOUR, 0.5);
        assertNear(result, "/streams/boil-up/flow", 48_000 * POUND_AN_HOUR, 1e-3);
        assertNear(unit, "/cold/film_coefficient", 522.5 * COEFFICIENT, 1);
        assertNear(unit, "/u_fouled", 296.6 * COEFFICIENT, 1);
        assertNear(unit, "/cold/critical_flux", 66_240 * COEFFICIENT / 1.8, 1);
        assertNear(unit, "/kettle/dome_area", 1.56 * FOOT * FOOT, 1);
        assertNear(unit, "/kettle/least_diameter", 36.7 * 0.0254, 1);
        assertNear(unit, "/kettle/feed_line_loss", (0.169 + 0.0574) * PSI, 1);
        assertNear(unit, "/kettle/return_line_loss", (0.115 + 0.0392) * PSI, 1);
    }

    @Test
    void theHorizontalThermosyphonOfExample10x3() {
        JsonNode unit =
                Cli.ok("run", Cli.sample("horizontal-thermosyphon.yaml")).at("/units/reboiler");
        assertNear(unit, "/hot/film_coefficient", 346 * COEFFICIENT, 1);
        assertNear(unit, "/cold/film_coefficient", 302.9 * COEFFICIENT, 1);
        assertNear(unit, "/u_fouled", 111.7 * COEFFICIENT, 1);
        assertNear(unit, "/u_required", 96 * COEFFICIENT, 1);
        assertNear(unit, "/hot/pressure_drop", 8.35 * PSI, 1);
        assertNear(unit, "/cold/flux_ratio", 0.32, 2);
    }

    /** The book takes the boiling zone at one quality, and twice the fouling before it; this integrates along the tube. */
    @Test
    void theVerticalThermosyphonOfExample10x4() {
        JsonNode result = Cli.ok("run", Cli.sample("vertical-thermosyphon.yaml"));
        JsonNode unit = result.at("/units/reboiler");
        assertNear(result, "/streams/steam/flow", 2397 * POUND_AN_HOUR, 0.5);
        assertNear(unit, "/circulation/flow", 114_264 * POUND_AN_HOUR, 5);
        assertNear(unit, "/cold/zones/boiling/u_fouled", 337.5 * COEFFICIENT, 5);
        assertNear(unit, "/cold/critical_flux", 23_690 * COEFFICIENT / 1.8, 5);
        assertThat(Cli.warnings(result)).contains("undersized");
    }

    @Test
    void theCondenserOfExample11x6() {
        JsonNode unit = Cli.ok("run", Cli.sample("condenser.yaml")).at("/units/condenser");
        assertNear(unit, "/duty", 25.74e6 * 0.293071, 2);
        assertNear(unit, "/u_fouled", 89.3 * COEFFICIENT, 5);
        assertNear(unit, "/u_required", 86 * COEFFICIENT, 5);
        assertNear(unit, "/hot/pressure_drop", 3.4 * PSI, 10);
        assertNear(unit, "/cold/pressure_drop", 6.3 * PSI, 5);
    }

    @Test
    void theFinnedCondenserOfExample11x7() {
        JsonNode unit = Cli.ok("run", Cli.sample("finned-condenser.yaml")).at("/units/condenser");
        assertNear(unit, "/hot/film_coefficient", 294.6 * COEFFICIENT, 2);
        assertNear(unit, "/u_fouled", 85.3 * COEFFICIENT, 1);
        assertNear(unit, "/u_required", 81.0 * COEFFICIENT, 2);
        assertNear(unit, "/hot/pressure_drop", 0.41 * PSI, 5);
        assertNear(unit, "/cold/pressure_drop", 8.5 * PSI, 1);
    }

    /** The book gives U = 120 from the interface to the coolant. Here the coolant's film has all of that resistance. */
    @ParameterizedTest
    @CsvSource({"1, 1706", "2, 1742"})
    void theBellGhalyAreaOfExample11x8(int passes, double area) {
        JsonNode unit = Cli.ok(
                        "run",
                        Cli.sample("condenser.yaml"),
                        "--set",
                        "feeds.vapour.flow=100000 lb/h",
                        "--set",
                        "feeds.water-in.flow=408999 lb/h",
                        "--set",
                        "fluids.overhead.liquid.conductivity=1e4 Btu/h.ft.F",
                        "--set",
                        """
                units.condenser={type: shell-and-tube, tube_side: cold, tema: BEM, shell_diameter: 27.06 in,
                  hot: {in: vapour, out: condensate, outlet_vapour_fraction: 0, pressure_drop: 0 psi},
                  cold: {in: water-in, out: water-out, film_coefficient: 145.16 Btu/h.ft2.F, pressure_drop: 0 psi},
                  tubes: {count: 545, od: 0.75 in, id: 0.62 in, length: 16 ft, pitch: 1 in, layout: triangular, passes: %d},
                  baffles: {spacing: 12.18 in}, wall_conductivity: 1e6 W/m.K, tubesheet_thickness: 0 in,
                  shell_method: simplified-delaware, two_phase: {shear: none}}""".formatted(passes))
                .at("/units/condenser");
        assertThat(number(unit, "/ua") / number(unit, "/u_fouled")).isCloseTo(area * FOOT * FOOT, withinPercentage(1));
    }

    /** Shukla, Kumar and Tiwari find Petukhov's within about 10 % of Dittus and Boelter's for water. */
    @ParameterizedTest
    @CsvSource({"water-heater, water, 12", "co2-heater, CO2, 12", "so2-heater, SO2, 12"})
    void theSteamHeatersFollowPetukhovAndKern(String name, String fluid, double bar) {
        JsonNode unit = Cli.ok("run", Cli.sample("steam-heaters.yaml")).at("/units/" + name);
        JsonNode inside = atMean(unit.get("cold"), fluid, bar);
        double reynolds = number(unit, "/cold/reynolds");
        double prandtl = prandtl(inside);
        double half = Math.pow(1.58 * Math.log(reynolds) - 3.28, -2) / 2;
        double nusselt = half * reynolds * prandtl / (1.07 + 12.7 * Math.sqrt(half) * (Math.pow(prandtl, 2 / 3.0) - 1));
        assertNear(unit, "/cold/film_coefficient", nusselt * number(inside, "/conductivity") / 0.016, 2);
        if (fluid.equals("water")) {
            assertThat(nusselt)
                    .isCloseTo(0.023 * Math.pow(reynolds, 0.8) * Math.pow(prandtl, 0.4), withinPercentage(10));
        }

        JsonNode steam = atMean(unit.get("hot"), "water", 3);
        double equivalent = 4 * (0.0254 * 0.0254 - Math.PI / 4 * 0.019 * 0.019) / (Math.PI * 0.019);
        double shellReynolds = equivalent / (0.39 * 0.0064 * 0.35 / 0.0254) / number(steam, "/viscosity");
        assertNear(
                unit,
                "/hot/film_coefficient",
                0.36
                        * Math.pow(shellReynolds, 0.55)
                        * Math.cbrt(prandtl(steam))
                        * number(steam, "/conductivity")
                        / equivalent,
                4);
    }

    @ParameterizedTest
    @CsvSource({"kettle-design.yaml, reboiler", "condenser-design.yaml, condenser"})
    void aDesignedUnitRunsAsItWasRanked(String sample, String name) {
        String sized = folder.resolve("sized.yaml").toString();
        JsonNode best = Cli.ok("design", Cli.sample(sample), "--out", sized).at("/designs/" + name + "/candidates/0");
        JsonNode unit = Cli.ok("run", sized).at("/units/" + name);
        assertThat(number(unit, "/over_design"))
                .isCloseTo(number(best, "/result/over_design"), within(1e-8))
                .isBetween(0.0, 0.1);
        assertThat(number(best, "/geometry/tubes/length"))
                .isGreaterThanOrEqualTo(3 * number(best, "/geometry/shell_diameter"));
    }

    /** Whatever goes round, the vapour takes the steam's heat less what warms the feed. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "kettle-reboiler",
                "thermosyphon-reboiler, orientation: vertical",
                "thermosyphon-reboiler, orientation: horizontal"
            })
    void aReboilerConvergesInARecycleAndReachesPinch(String type) {
        String file = Cli.write(folder, "loop.yaml", """
            feeds:
              feed: {fluid: toluene, flow: 3 kg/s, temperature: 90 C, pressure: 1.2 bar}
              steam: {fluid: water, flow: as-needed, pressure: 3 bar, vapour_fraction: 1}
            units:
              economiser: {type: exchanger, ua: 2 kW/K, hot: {in: vapour, out: wet}, cold: {in: feed, out: warm}}
              reboiler: {type: %s, shell_diameter: 19.25 in, tubes: {length: 10 ft, od: 1 in},
                hot: {in: steam, out: condensate, pressure_drop: 0 bar},
                cold: {in: warm, out: {vapour: vapour, liquid: bottoms}, fouling: 0.0002 m2.K/W}}
            """.formatted(type));
        JsonNode run = Cli.ok("run", file);
        JsonNode feed = Cli.ok("fluids", "toluene", "--temperature", "90C", "--pressure", "1.2bar");
        double latent = number(feed, "/latent_heat");
        double warming = 3 * (number(run, "/streams/bottoms/enthalpy") - number(feed, "/enthalpy"));
        double heat = number(run, "/units/reboiler/duty") + number(run, "/units/economiser/duty");
        assertNear(run, "/streams/vapour/flow", (heat - warming) / latent, 1e-6);
        assertThat(run.at("/solver/tears")).hasSize(1);

        JsonNode targets = Cli.ok("pinch", file, "--dtmin", "10K");
        assertNear(targets, "/current/hot_utility", number(run, "/units/reboiler/duty"), 1e-6);
        assertThat(targets.get("streams")).hasSize(2);
        assertThat(number(targets, "/hot_utility") - number(targets, "/cold_utility"))
                .isCloseTo(number(run, "/units/reboiler/duty"), withinPercentage(1e-6));
    }

    @Test
    void aFeedThatIsAUtilityIsNoProcessStream() {
        JsonNode targets =
                Cli.ok("pinch", Cli.sample("condenser.yaml"), "--dtmin", "10K", "--set", "feeds.water-in.utility=yes");
        assertThat(targets.get("streams")).hasSize(1);
        assertNear(targets, "/current/cold_utility", 25.74e6 * 0.293071, 2);
    }

    private static JsonNode atMean(JsonNode side, String fluid, double bar) {
        double mean = (number(side, "/inlet_temperature") + number(side, "/outlet_temperature")) / 2;
        return Cli.ok("fluids", fluid, "--temperature", mean + "K", "--pressure", bar + "bar");
    }

    private static double prandtl(JsonNode state) {
        return number(state, "/cp") * number(state, "/viscosity") / number(state, "/conductivity");
    }
}
