package io.pinchline.app.cli;

import static java.util.Objects.requireNonNull;

import io.pinchline.app.chemsep.ChemSep;
import io.pinchline.app.source.InputFile;
import io.pinchline.app.source.OutputFile;
import io.pinchline.app.source.Overrides;
import io.pinchline.app.source.Value;
import io.pinchline.engine.fluid.FluidLibrary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Loads the fluid libraries that the command line or a case names. */
final class LibraryLoader {
    static final String KEY = "fluid_library";

    private final List<Path> files = new ArrayList<>();

    /** The option's files lie over the case's, and a later one over an earlier. */
    FluidLibrary load(Value written, String caseName, List<String> options) {
        FluidLibrary library = FluidLibrary.builtIn();
        List<Value> named = written.child(KEY).stream()
                .flatMap(value -> value instanceof Value.Items list ? list.items().stream() : Stream.of(value))
                .toList();
        for (Value value : named) {
            if (value instanceof Value.Text text && !text.text().isEmpty()) {
                library = with(library, InputFile.namedIn(caseName, KEY, text));
            }
        }
        for (String option : options) {
            library = with(library, InputFile.read(option));
        }
        return library;
    }

    private FluidLibrary with(FluidLibrary library, InputFile file) {
        files.add(Path.of(file.origin().source()).toAbsolutePath().normalize());
        return library.with(ChemSep.read(file));
    }

    /** A case that names the libraries which were loaded, as seen from the file that it is written to. */
    Value namedFrom(OutputFile target, Value written) {
        if (files.isEmpty()) {
            return written;
        }
        Path folder = requireNonNull(
                Path.of(target.name()).toAbsolutePath().normalize().getParent());
        List<Value> names = files.stream()
                .map(file -> Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file)
                .<Value>map(file -> new Value.Text(file.toString().replace('\\', '/'), written.origin()))
                .toList();
        return Overrides.set(
                written,
                List.of(KEY),
                names.size() == 1 ? names.get(0) : new Value.Items(names, written.origin()),
                new ArrayList<>());
    }
}
