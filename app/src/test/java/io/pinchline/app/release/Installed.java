package io.pinchline.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.pinchline.app.cli.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The release zip, unpacked into a folder and made read-only. */
record Installed(Path home, Path work) {
    static Installed in(Path folder, String place) throws IOException {
        String name = Cli.run("--version").out().strip().replace(' ', '-');
        Path target = Files.createDirectory(folder.resolve(place));
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", name + ".zip"));
                Stream<Path> entries = Files.walk(zip.getPath(name))) {
            for (Path entry : entries.toList()) {
                File copy = Files.copy(entry, target.resolve(entry.toString())).toFile();
                assertThat(copy.isDirectory() || copy.setReadOnly()).isTrue();
            }
        }
        return new Installed(target.resolve(name), Files.createDirectory(folder.resolve("work")));
    }

    /** With the JDK that runs the tests. An argument that starts with samples/ is one of the zip's. */
    Cli run(Map<String, String> environment, String... arguments) throws IOException, InterruptedException {
        boolean windows = File.separatorChar == '\\';
        List<String> command = new ArrayList<>(
                windows
                        ? List.of(home.resolve("bin/pinchline.cmd").toString())
                        : List.of("sh", home.resolve("bin/pinchline").toString()));
        Arrays.stream(arguments)
                .map(argument ->
                        argument.startsWith("samples/") ? home.resolve(argument).toString() : argument)
                .forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectOutput(work.resolve("out").toFile())
                .redirectError(work.resolve("err").toFile());
        builder.environment().keySet().removeIf(key -> key.matches("_?JAVA.*OPT.*|PINCHLINE.*"));
        builder.environment()
                .putAll(Map.of("JAVA_HOME", System.getProperty("java.home"), "PINCHLINE_CACHE", work.toString()));
        builder.environment().putAll(environment);
        return new Cli(
                builder.start().waitFor(),
                Files.readString(work.resolve("out")),
                Files.readString(work.resolve("err")));
    }
}
