package io.pinchline.app.cli;

import static io.pinchline.app.cli.Cli.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.pinchline.app.chemsep.ChemSep;
import io.pinchline.app.source.Folder;
import io.pinchline.engine.fluid.Fluid;
import io.pinchline.engine.fluid.FluidLibrary;
import io.pinchline.engine.fluid.Property;
import io.pinchline.engine.fluid.StreamState;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FluidLibraryTest {
    private static final Path CHEMSEP = Cli.ROOT.resolveSibling("shared/data/chemsep-8.32.xml");

    /** A made-up compound with no transport properties. Its vapour pressure is 1 atm at 350 K. */
    private static final String LIBRARY = """
        <?xml version="1.0" encoding="UTF-8"?>
        <compounds>
          <compound>
            <CompoundID value="Testane"/>
            <MolecularWeight units="kg/kmol" value="80"/>
            <CriticalTemperature units="K" value="550"/>
            <CriticalPressure units="Pa" value="4.6e6"/>
            <AcentricityFactor value="0.22"/>
            <VaporPressure units="Pa"><eqno value="10"/><A value="22.0261"/><B value="3675"/><C value="0"/>
              <Tmin value="250"/><Tmax value="550"/></VaporPressure>
            <HeatOfVaporization units="J/kmol"><eqno value="106"/><A value="4.4e7"/><B value="0.38"/>
              <Tmin value="250"/><Tmax value="550"/></HeatOfVaporization>
            <IdealGasHeatCapacityCp units="J/kmol/K"><eqno value="1"/><A value="100000"/>
              <Tmin value="200"/><Tmax value="900"/></IdealGasHeatCapacityCp>
            <LiquidHeatCapacityCp units="J/kmol/K"><eqno value="1"/><A value="160000"/>
              <Tmin value="250"/><Tmax value="400"/></LiquidHeatCapacityCp>
            <LiquidDensity units="kmol/m3"><eqno value="2"/><A value="14"/><B value="-0.01"/>
              <Tmin value="250"/><Tmax value="500"/></LiquidDensity>
          </compound>
        </compounds>
        """;

    private static final String CASE = """
        fluid_library: mine.xml
        feeds:
          cold: {fluid: testane, flow: 2 kg/s, temperature: 280 K}
        units:
          heater: {type: heater, in: cold, out: warm, outlet_temperature: 330 K}
        """;

    @TempDir
    Path folder;

    @Test
    void aCaseNamesItsLibrary() {
        Cli.write(folder, "mine.xml", LIBRARY);
        JsonNode result = Cli.ok("run", Cli.write(folder, "case.yaml", CASE));
        assertThat(number(result, "/units/heater/duty")).isCloseTo(2 * 2000 * 50, withinPercentage(0.1));
    }

    @Test
    void aStateIsShownFromTheLibrarysEquations() {
        JsonNode state = Cli.ok(
                "fluids",
                "testane",
                "--temperature",
                "300K",
                "--fluid-library",
                Cli.write(folder, "mine.xml", LIBRARY));
        assertThat(state.get("phase").asText()).isEqualTo("liquid");
        assertThat(number(state, "/density")).isCloseTo(880, withinPercentage(0.1));
        assertThat(number(state, "/saturation_temperature")).isCloseTo(350, within(0.01));
        assertThat(number(state, "/latent_heat"))
                .isCloseTo(4.4e7 / 80 * Math.pow(200 / 550.0, 0.38), withinPercentage(0.01));
        assertThat(state.get("viscosity").isNull()).isTrue();
    }

    @Test
    void aPropertyThatIsNeededAndLackingIsNamed() {
        Cli.write(folder, "mine.xml", LIBRARY);
        Cli result = Cli.run("run", Cli.write(folder, "case.yaml", """
            fluid_library: mine.xml
            feeds:
              cold: {fluid: testane, flow: 2 kg/s, temperature: 280 K}
              hot: {fluid: water, flow: 2 kg/s, temperature: 330 K}
            units:
              E: {type: double-pipe, tube_side: cold, hairpins: 1, length: 4 m, inner_pipe: 2 in sch 40,
                outer_pipe: 4 in sch 40, hot: {in: hot, out: a}, cold: {in: cold, out: b}}
            """));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("case.yaml:6", "Testane", "viscosity");
    }

    @Test
    void noEntityIsRead() {
        Cli.write(folder, "name.txt", "Secretane");
        String library = Cli.write(
                folder,
                "mine.xml",
                LIBRARY.replace(
                        "<compounds>", "<!DOCTYPE compounds [<!ENTITY name SYSTEM \"name.txt\">]>\n<compounds>&name;"));
        Cli result = Cli.run("fluids", "--fluid-library", library);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("mine.xml:2", "DOCTYPE").doesNotContain("Secretane");
    }

    @Test
    void aFileAsWindowsSavesItIsTheSameLibrary() {
        String saved = Cli.write(
                folder,
                "saved.xml",
                LIBRARY.replace("\n", "\r\n").replace("0.22", "0,22").getBytes(StandardCharsets.UTF_16));
        JsonNode state = Cli.ok("fluids", "testane", "--temperature", "400K", "--fluid-library", saved);
        assertThat(state.get("density"))
                .isEqualTo(Cli.ok(
                                "fluids",
                                "testane",
                                "--temperature",
                                "400K",
                                "--fluid-library",
                                Cli.write(folder, "mine.xml", LIBRARY))
                        .get("density"));
    }

    @Test
    void allOfChemSepLoadsAndTheBuiltInFitsFollowIt() {
        assumeTrue(Files.exists(CHEMSEP), "ChemSep's data are not here");
        List<FluidLibrary.Entry> entries = ChemSep.read(Folder.disk().read(CHEMSEP.toString()));
        assertThat(entries).hasSize(431);
        int compared = 0;
        for (FluidLibrary.Entry entry : entries) {
            Fluid fluid = entry.maker().get();
            double pressure = 0.1 * fluid.criticalPressure().orElseThrow();
            double boiling = fluid.saturation(pressure).orElseThrow().dewPoint();
            Fluid own = FluidLibrary.builtIn()
                    .find(entry.name())
                    .filter(found -> !found.equals(Fluid.water()))
                    .orElse(null);
            for (double temperature : new double[] {Math.max(15, 0.9 * boiling), Math.max(20, 1.1 * boiling)}) {
                StreamState state = StreamState.at(fluid, 1, temperature, pressure);
                assertThat(state.temperature()).as(entry.name()).isCloseTo(temperature, within(1e-6));
                if (own != null) {
                    StreamState fitted = StreamState.at(own, 1, temperature, pressure);
                    assertThat(fitted.density()).as(entry.name()).isCloseTo(state.density(), withinPercentage(1));
                    assertThat(fitted.property(Property.CP))
                            .as(entry.name())
                            .isCloseTo(state.property(Property.CP), withinPercentage(1.5));
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(2 * 40);
    }
}
