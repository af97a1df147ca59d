package io.pinchline.app.survey;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinchline.app.cli.Cli;
import io.pinchline.app.cli.Main;
import io.pinchline.engine.catalog.Pipe;
import io.pinchline.engine.quantity.Dimension;
import io.pinchline.engine.quantity.Quantities;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/**
 * Damaged samples give a result or a message with a place, and nothing else. The properties fuzz.count and fuzz.first choose the seeds, and
 * each file that does otherwise is left in target/fuzz.
 */
class FuzzTest {
    private static final long FIRST = Long.getLong("fuzz.first", 0);
    private static final long COUNT = Long.getLong("fuzz.count", 400);

    /** Those that are searched, or boil in a recycle, take long and are only read. */
    private static final List<Path> SAMPLES = Stream.concat(
                    Arrays.stream(Cli.ROOT.resolve("samples").toFile().listFiles())
                            .map(File::toPath),
                    Stream.of(Cli.ROOT.resolve("app/src/test/resources/format-1/written-by-synthesize.json")))
            .filter(file -> !file.toString().matches(".*(cost-\\d\\d|dairy.yaml).*"))
            .sorted()
            .toList();

    @Test
    void aQuantityIsReadOrRefused() {
        List<String> texts = List.of(
                "150 °C",
                "10,000 lb/hr",
                "1-1/4 in",
                "0.001 h.ft2.F/Btu",
                "500 W/(m2·K)",
                "100 psig",
                "20 %",
                "80 $/kW.y",
                "€30/MWh",
                "2 in sch 40",
                "3.5e2 kg/m^3");
        for (long seed = FIRST; seed < FIRST + 20 * COUNT; seed++) {
            Mutations mutations = new Mutations(seed);
            String text = mutations.of(mutations.pick(texts));
            Dimension dimension = mutations.pick(List.of(Dimension.values()));
            for (DoubleSupplier reader : List.<DoubleSupplier>of(
                    () -> Quantities.parse(text, dimension),
                    () -> Quantities.price(text).amount(),
                    () -> Pipe.named(text).inside())) {
                try {
                    assertThat(reader.getAsDouble()).as(text).isFinite();
                } catch (IllegalArgumentException e) {
                    assertThat(e)
                            .as(text)
                            .isNotInstanceOf(NumberFormatException.class)
                            .hasMessageContaining(";");
                }
            }
        }
    }

    @Test
    void aDamagedFileGivesAResultOrALocatedMessage() {
        assertThat(LongStream.range(FIRST, FIRST + COUNT)
                        .parallel()
                        .mapToObj(FuzzTest::outcome)
                        .filter(outcome -> !outcome.equals("answered")))
                .isEmpty();
    }

    private static String outcome(long seed) {
        try {
            Mutations mutations = new Mutations(seed);
            Path sample = mutations.pick(SAMPLES);
            String name = sample.getFileName().toString();
            String text =
                    new String(Files.readAllBytes(sample), StandardCharsets.UTF_8).replaceAll("(?m)(^|\\s)#.*", "");
            Path file = Files.createDirectories(Path.of("target", "fuzz")).resolve(seed + "-" + name);
            Files.write(
                    file,
                    name.endsWith("xlsx")
                            ? workbook(sample, mutations)
                            : seed % 16 == 0
                                    ? mutations.of(Files.readAllBytes(sample))
                                    : mutations.of(text).getBytes(StandardCharsets.UTF_8));
            String command = name.matches(".*(design|arrangements|evaporator|solvent).*")
                    ? "fluids --case"
                    : text.contains("feeds") && seed % 5 > 0 ? "run" : "pinch";
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            int status = Main.run(
                    (command + " " + file + (seed % 2 == 0 ? " --json" : "")).split(" ", -1),
                    new PrintWriter(out),
                    new PrintWriter(err));
            Optional<String> fault = err.toString()
                    .lines()
                    .filter(line -> !line.startsWith(file + ":")
                            || line.contains("calculation stopped")
                            || line.contains("memory ran out"))
                    .findFirst()
                    .or(() -> (out.toString() + err)
                            .lines()
                            .filter(line -> line.matches(".*\\b(NaN|Infinity)\\b.*"))
                            .findFirst())
                    .or(() -> Optional.of("no message")
                            .filter(none -> status != 0 && err.toString().isEmpty()));
            if (fault.isEmpty()) {
                Files.delete(file);
            }
            return fault.map(line -> file + " -> " + line).orElse("answered");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One part of it is damaged, or else the archive itself. */
    private static byte[] workbook(Path sample, Mutations mutations) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (java.util.zip.ZipFile in = new java.util.zip.ZipFile(sample.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            ZipEntry damaged = mutations.pick(Collections.list(in.entries()));
            for (ZipEntry entry : Collections.list(in.entries())) {
                String part = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().equals(damaged.getName()) ? mutations.of(part) : part)
                        .getBytes(StandardCharsets.UTF_8));
            }
            return damaged.getName().startsWith("docProps")
                    ? mutations.of(Files.readAllBytes(sample))
                    : finished(out, bytes);
        }
    }

    private static byte[] finished(ZipOutputStream out, ByteArrayOutputStream bytes) throws IOException {
        out.finish();
        return bytes.toByteArray();
    }
}
