package io.pinchline.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Runs the command line in this JVM, as a user would in a shell. */
public record Cli(int status, String out, String err) {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    public static Cli run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(arguments, new PrintWriter(out), new PrintWriter(err));
        Cli result = new Cli(status, out.toString(), err.toString());
        assertThat(result.out + result.err)
                .doesNotContain("NaN", "Infinity", "Exception", "\tat ", "calculation stopped");
        return result;
    }

    /** The JSON of a command that must succeed. */
    public static JsonNode ok(String... arguments) {
        Cli result =
                run(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray(String[]::new));
        assertThat(result.status).as(result.err).isZero();
        assertThat(result.json().get("status").asText()).isEqualTo("ok");
        return result.json();
    }

    public static String sample(String name) {
        return ROOT.resolve("samples").resolve(name).toString();
    }

    public static String write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static String write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes).toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The number at a JSON pointer, which must be there. */
    public static double number(JsonNode json, String pointer) {
        assertThat(json.at(pointer).isNumber()).as(pointer).isTrue();
        return json.at(pointer).asDouble();
    }

    public static void assertNear(JsonNode json, String pointer, double expected, double percent) {
        assertThat(number(json, pointer)).as(pointer).isCloseTo(expected, withinPercentage(percent));
    }

    public static List<String> warnings(JsonNode json) {
        return json.get("warnings").findValuesAsText("code");
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
