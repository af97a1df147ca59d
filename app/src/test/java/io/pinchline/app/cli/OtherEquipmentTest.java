package io.pinchline.app.cli;

import static io.pinchline.app.cli.Cli.assertNear;
import static io.pinchline.app.cli.Cli.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherEquipmentTest {
    private static final double COEFFICIENT = 5.678263;
    private static final double INCH_OF_WATER = 249.089;
    private static final double HORSEPOWER = 745.7;
    private static final double GPH = 3.785412e-3 / 3600;

    @TempDir
    Path folder;

    /** Serth (2007), example 12.1. The book leaves out the site's 250 ft, and takes the air from its own table. */
    @Test
    void theAirCoolerOfExample12x1() {
        JsonNode unit = Cli.ok("run", Cli.sample("air-cooler.yaml"), "--set", "units.cooler.ambient.elevation=0ft")
                .at("/units/cooler");
        assertNear(unit, "/air/flow", 1_037_344 * 1.259979e-4, 1);
        assertNear(unit, "/f", 0.990, 0.1);
        assertNear(unit, "/hot/film_coefficient", 420 * COEFFICIENT, 1);
        assertNear(unit, "/cold/film_coefficient", 9.12 * COEFFICIENT, 2);
        assertNear(unit, "/surface_efficiency", 0.853, 1);
        assertNear(unit, "/u_fouled", 4.45 * COEFFICIENT, 1);
        assertNear(unit, "/u_required", 4.10 * COEFFICIENT, 1);
        assertNear(unit, "/hot/pressure_drop", 15.3 * 6894.757, 1);
        assertNear(unit, "/cold/pressure_drop", 0.36 * INCH_OF_WATER, 2);
        assertNear(unit, "/fans/brake_power", 14.7 * HORSEPOWER, 1);
        assertNear(unit, "/fans/motor_size", 20 * HORSEPOWER, 1e-3);
    }

    /** Example 12.C.1. */
    @Test
    void theAirThinsWithTheElevation() {
        assertNear(
                Cli.ok(
                        "run",
                        Cli.sample("air-cooler.yaml"),
                        "--set",
                        "units.cooler.ambient={temperature: 100 F, elevation: 3500 ft}"),
                "/units/cooler/air/pressure",
                0.8893 * 101_325,
                0.05);
    }

    @Test
    void thePlateCoolerComesNearItsMakersFigures() {
        JsonNode unit = Cli.ok("run", Cli.sample("plate-exchanger.yaml")).at("/units/cooler");
        assertNear(unit, "/duty", 17.52e6, 1);
        assertNear(unit, "/u_fouled", 2589, 5);
        assertNear(unit, "/hot/pressure_drop", 89_200, 6);
        assertNear(unit, "/cold/pressure_drop", 67_100, 6);
        assertNear(unit, "/hot/nozzle_loss", 1.5 * Math.pow(844_230 / 3600.0 / (Math.PI * 0.01), 2) / (2 * 1055), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "gasketed, 150 C, 6 bar, true",
        "brazed, 150 C, 6 bar, false",
        "brazed, 37 C, 40 bar, true",
        "welded, 37 C, 40 bar, false"
    })
    void aPackPastItsRatingGetsAWarning(String build, String temperature, String pressure, boolean past) {
        JsonNode result = Cli.ok(
                "run",
                Cli.sample("plate-exchanger.yaml"),
                "--set",
                "units.cooler.build=" + build,
                "--set",
                "feeds.warm.temperature=" + temperature,
                "--set",
                "feeds.warm.pressure=" + pressure,
                "--set",
                "feeds.warm.flow=40kg/s",
                "--set",
                "feeds.intake.flow=40kg/s");
        assertThat(Cli.warnings(result).contains("beyond-rating")).isEqualTo(past);
    }

    /** The makers' rule, and 1 / 0.8 of the heat for the relief valve. */
    @Test
    void aStorageHeaterRecovers20GallonsAnHourForEachSquareFoot() {
        JsonNode unit = Cli.ok("run", Cli.sample("storage-water-heater.yaml")).at("/units/heater");
        double squareFeet = 32 * 4 * 0.196;
        assertNear(unit, "/tank/recovery_rate", 20 * squareFeet * GPH, 0.5);
        assertNear(unit, "/tank/relief_rating", 20 * squareFeet * 8.33 * 140 / 0.8 * 0.293071, 0.5);
        assertNear(unit, "/tank/recovery_time", 400 / (20 * squareFeet) * 3600, 0.5);
        assertNear(
                Cli.ok("run", Cli.sample("storage-water-heater.yaml"), "--set", "units.heater.tubes="),
                "/units/heater/tank/tube_length",
                25 / 0.196 * 0.3048,
                0.5);
    }

    /** Eq. 2.57 by hand for water at 20 C and a wall at 60 C: Ra = 1.03e7 and Nu = 34.3, with k = 0.629 W/m.K. */
    @Test
    void aMixedTankTakesItsHeatByNaturalConvection() {
        JsonNode unit = Cli.ok("run", Cli.write(folder, "tank.yaml", """
            fluids: {medium: {cp: 4 kJ/kg.K}}
            feeds:
              a: {fluid: medium, flow: 1e4 kg/s, temperature: 60 C}
              b: {fluid: water, flow: 1e3 kg/s, temperature: 20 C}
            units:
              T: {type: tank-heater, contents: mixed, tubes: {length: 1 m}, wall_conductivity: 1e6 W/m.K,
                hot: {in: a, out: c, film_coefficient: 1e8 W/m2.K, pressure_drop: 0 bar}, cold: {in: b, out: d}}
            """)).at("/units/T");
        assertNear(unit, "/u_fouled", 34.3 * 0.629 / 0.01905, 2);
    }

    @ParameterizedTest
    @CsvSource({"kerosene-crude.yaml", "plate-exchanger.yaml", "storage-water-heater.yaml"})
    void aDoubleWallAddsItsResistance(String sample) {
        JsonNode single = Cli.ok("run", Cli.sample(sample)).get("units");
        String name = single.fieldNames().next();
        JsonNode doubled = Cli.ok("run", Cli.sample(sample), "--set", "units." + name + ".double_wall=0.0003 m2.K/W")
                .get("units");
        assertThat(1 / number(doubled.get(name), "/u_fouled") - 1 / number(single.get(name), "/u_fouled"))
                .isCloseTo(3e-4, withinPercentage(1));
    }

    /** Example 1.9. */
    @Test
    void theBuriedLineLoses206BtuAnHourFromEachFoot() {
        assertNear(
                Cli.ok("run", Cli.sample("insulated-pipe.yaml")),
                "/units/buried/heat/per_length",
                206 * 0.293071 / 0.3048,
                0.5);
    }

    @Test
    void aPipeIsRatedAgainstTheLossThatItsTargetAllows() {
        JsonNode result =
                Cli.ok("run", Cli.sample("insulated-pipe.yaml"), "--set", "units.buried.outlet_temperature=199.9F");
        assertNear(result, "/units/buried/over_design", 120 * 2000 * 0.1 / 1.8 / (198.07 * 100) - 1, 1);
        assertThat(Cli.warnings(result)).containsExactly("undersized");
    }

    @ParameterizedTest
    @CsvSource({"air-cooler.yaml, cooler, units.cooler.tubes=", "plate-exchanger.yaml, cooler, units.cooler.plates="})
    void aDesignHasTheFewestThatDo(String sample, String name, String open) {
        boolean air = sample.startsWith("air");
        String sized = folder.resolve("sized.yaml").toString();
        JsonNode best = Cli.ok(
                        "design",
                        Cli.sample(sample),
                        "--set",
                        open,
                        "--set",
                        air ? "units.cooler.fans=" : "units.cooler.duty=15MW",
                        "--out",
                        sized)
                .at("/designs/" + name + "/candidates/0");
        assertNear(Cli.ok("run", sized), "/units/" + name + "/area", number(best, "/result/area"), 1e-8);
        String fewer = air
                ? "tubes.per_row=" + (best.at("/geometry/tubes/per_row").asInt() - 1)
                : "plates="
                        + (best.at("/geometry/plates").asInt()
                                - 2 * best.at("/geometry/hot/passes").asInt());
        assertThat(Cli.run("design", sized, "--set", "units." + name + "." + fewer)
                        .status())
                .isEqualTo(1);
        assertThat(number(best, "/result/area")).isLessThan(air ? 45_000 * 0.0929 : 1071);
    }

    @Test
    void eachTypeOfAListGetsTheDesignThatItWouldAlone() {
        String sample = Cli.sample("choose-a-type-design.yaml");
        String sized = folder.resolve("sized.yaml").toString();
        JsonNode design = Cli.ok("design", sample, "--set", "units.E-1.tema=BEM", "--out", sized)
                .at("/designs/E-1");
        assertThat(design.get("candidates").findValuesAsText("type"))
                .containsOnly("double-pipe", "shell-and-tube", "plate");
        assertThat(design.get("advice")).isNotEmpty();
        JsonNode plate =
                Cli.ok("design", sample, "--set", "units.E-1.type=plate").at("/designs/E-1/candidates/0");
        assertThat(design.at("/candidates/0/result")).isEqualTo(plate.get("result"));
        assertThat(Cli.ok("run", sized).at("/units/E-1/type").asText()).isEqualTo("plate");
    }

    @Test
    void aTypePastItsRatingDoesNotWin() {
        JsonNode candidates = Cli.ok(
                        "design",
                        Cli.sample("choose-a-type-design.yaml"),
                        "--set",
                        "units.E-1.type=[plate, double-pipe]",
                        "--set",
                        "feeds.primary.temperature=150C")
                .at("/designs/E-1/candidates");
        assertThat(candidates.at("/0/geometry/type").asText()).isEqualTo("double-pipe");
        assertThat(candidates.at("/1/reasons/0").asText()).contains("nitrile");
    }

    /** Serth (2007), example 3.4 and table 3.5. */
    @Test
    void aServiceGivesARangeOfArea() {
        JsonNode unit = Cli.ok("run", Cli.write(folder, "first.yaml", """
            fluids: {kerosene: {cp: 0.6 Btu/lb.F}, oil: {cp: 0.5 Btu/lb.F}}
            feeds:
              a: {fluid: kerosene, flow: 30000 lb/h, temperature: 400 F}
              b: {fluid: oil, flow: 75000 lb/h, temperature: 110 F}
            units:
              E: {type: exchanger, service: kerosene-oil, hot: {in: a, out: c, outlet_temperature: 250 F}, cold: {in: b, out: d}}
            """)).at("/units/E");
        double ua = 2.7e6 / ((218.0 - 140) / Math.log(218.0 / 140));
        assertNear(unit, "/estimate/area_low", ua / 35 * 0.09290304, 1e-3);
        assertNear(unit, "/estimate/area_high", ua / 20 * 0.09290304, 1e-3);
    }

    @Test
    void theWholePlantConvergesAndItsUnitsRateAsTheySimulate() {
        String sample = Cli.sample("solvent-recovery.yaml");
        JsonNode run = Cli.ok("run", sample);
        assertThat(Cli.warnings(run)).isEmpty();
        double cooled = number(run, "/units/air-cooler/duty");
        assertThat(number(
                        Cli.ok("run", sample, "--set", "units.air-cooler.duty=" + cooled + " W"),
                        "/units/air-cooler/over_design"))
                .isCloseTo(0, within(1e-7));
        JsonNode targets = Cli.ok("pinch", sample, "--dtmin", "10K");
        assertNear(targets, "/current/cold_utility", cooled + number(run, "/units/condenser/duty"), 1e-6);
        assertThat(Cli.warnings(targets)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        air-cooler.yaml | units.cooler.tubes.pitch=2in | cut into each other
        air-cooler.yaml | units.cooler.fins.thickness=0.2in | no gap
        air-cooler.yaml | units.cooler.fans.diameter=12ft | has room for 2 fans
        air-cooler.yaml | units.cooler.cold.outlet_temperature=90F | above the ambient
        air-cooler.yaml | units.cooler.hot.outlet_temperature= | only sets the air's flow
        plate-exchanger.yaml | units.cooler.plates=2 | at least 3 plates
        plate-exchanger.yaml | units.cooler.plate.port=400mm | two ports must fit
        plate-exchanger.yaml | units.cooler.plate.chevron_angle=90 | 10 to 80 degrees
        plate-exchanger.yaml | units.cooler.type=[plate, double-pipe] | pinchline design
        storage-water-heater.yaml | units.heater.tubes.size=1 in copper | outside diameter
        storage-water-heater.yaml | units.heater.tubes.passes=40 | more passes than tubes
        insulated-pipe.yaml | units.buried.soil.depth=3in | stick out of the ground
        insulated-pipe.yaml | units.main.rise=200m | more than its length
        insulated-pipe.yaml | units.main.insulation.material=minreal-wool | mineral-wool
        """)
    void whatCannotBeBuiltIsRefused(String sample, String change, String cause) {
        Cli result = Cli.run("run", Cli.sample(sample), "--set", change);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines().findFirst().orElseThrow()).contains(cause);
    }

    private static final String COIL = """
            feeds:
              h: {fluid: water, flow: 0.1 kg/s, temperature: 80 C, pressure: 3 bar}
              c: {fluid: water, flow: 0.02 kg/s, temperature: 10 C, pressure: 4 bar}
            units:
              u:
                type: tank-heater
                hot: {in: h, out: h2}
                cold: {in: c, out: c2, outlet_temperature: 50 C}
                tubes: {size: 7/8 in copper, length: 20 m}
                volume: 300 L
            """;
    private static final String STEAM = "feeds.h={fluid: water, flow: as-needed, vapour_fraction: 1, pressure: 2 bar}";

    @Test
    void aDrawAtTheRecoveryRateReachesTheRatedTemperature(@TempDir Path folder) {
        String file = Cli.write(folder, "coil.yaml", COIL);
        double rate = Cli.number(Cli.ok("run", file), "/units/u/tank/recovery_rate");
        JsonNode drawn = Cli.ok(
                "run", file, "--set", "units.u.cold.outlet_temperature=", "--set", "feeds.c.flow=" + rate + " m3/s");
        assertThat(Cli.number(drawn, "/streams/c2/temperature")).isCloseTo(323.15, within(0.01));
    }

    /** M cp / UA ln((Ts - T0) / (Ts - T1)), with steam at 120.21 C. */
    @Test
    void aStirredTankHeatsAsABatch(@TempDir Path folder) {
        JsonNode result = Cli.ok(
                "run",
                Cli.write(folder, "coil.yaml", COIL),
                "--set",
                STEAM,
                "--set",
                "units.u.contents=mixed",
                "--set",
                "units.u.u=500 W/m2.K");
        double ua = 500 * Math.PI * 0.875 * 0.0254 * 20;
        assertNear(result, "/units/u/tank/recovery_time", 300 * 4182 / ua * Math.log(110.21 / 70.21), 0.3);
    }

    @Test
    void aCoilThatCannotPassItsSteamSaysSo(@TempDir Path folder) {
        for (String length : List.of("10 m", "100 m")) {
            Cli result = Cli.run(
                    "run",
                    Cli.write(folder, "coil.yaml", COIL),
                    "--json",
                    "--set",
                    STEAM,
                    "--set",
                    "units.u.cold.outlet_temperature=",
                    "--set",
                    "feeds.c.flow=2 kg/s",
                    "--set",
                    "units.u.tubes={size: 1/2 in copper, length: " + length + "}");
            assertThat(result.json().get("errors").findValuesAsText("code")).containsExactly("choked");
        }
    }

    @Test
    void drySteamWetsAColdPipeAndAnOverloadedPipeSaysWhere(@TempDir Path folder) {
        String file = Cli.write(folder, "pipe.yaml", """
            feeds:
              a: {fluid: water, flow: 0.05 kg/s, temperature: 200 C, pressure: 5 bar}
            units:
              u: {type: pipe, in: a, out: b, size: 4 in sch 40, length: 2 m}
            """);
        // Steam at 5 bar condenses at 151.8 C.
        assertThat(Cli.number(Cli.ok("run", file), "/units/u/surface_temperature"))
                .isBetween(420.0, 425.0);
        assertThat(Cli.run("run", file, "--set", "feeds.a.flow=4kg/s", "--set", "units.u.length=900m")
                        .err())
                .contains("runs out of pressure after about");
    }

    @Test
    void noTypeWinsByLeavingADoubleWallOut() {
        Cli result = Cli.run("design", Cli.sample("choose-a-type-design.yaml"), "--set", "units.E-1.double_wall=yes");
        assertThat(result.err()).contains("a double-pipe would have a single wall");
    }
}
