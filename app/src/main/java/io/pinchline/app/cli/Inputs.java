package io.pinchline.app.cli;

import io.pinchline.app.chemsep.ChemSep;
import io.pinchline.app.source.Folder;
import io.pinchline.app.source.InputFile;
import io.pinchline.app.source.OutputFile;
import io.pinchline.app.source.Overrides;
import io.pinchline.app.source.Value;
import io.pinchline.engine.fluid.FluidLibrary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files of one command. It remembers what was read or is to be written, so that no output replaces any of it. */
final class Inputs {
    static final String LIBRARY_KEY = "fluid_library";

    private final Folder folder;
    private final Map<String, InputFile> read = new LinkedHashMap<>();
    private final List<String> libraries = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();

    Inputs(Folder folder) {
        this.folder = folder;
    }

    InputFile read(String name) {
        return keep(folder.read(name));
    }

    InputFile namedIn(String caseName, String key, Value.Text path) {
        return keep(folder.namedIn(caseName, key, path));
    }

    /** In the order in which they were read. */
    Collection<InputFile> all() {
        return read.values();
    }

    OutputFile output(String name) {
        OutputFile file = folder.output(
                name, Stream.concat(read.keySet().stream(), outputs.stream()).toList());
        outputs.add(name);
        return file;
    }

    /** The option's files lie over the case's, and a later one over an earlier. */
    FluidLibrary library(Value written, String caseName, List<String> options) {
        FluidLibrary library = FluidLibrary.builtIn();
        for (Value.Text path : written.texts(LIBRARY_KEY)) {
            library = with(library, namedIn(caseName, LIBRARY_KEY, path));
        }
        for (String option : options) {
            library = with(library, read(option));
        }
        return library;
    }

    /** Writes a case that finds its fluid libraries from where it lies. */
    void write(OutputFile target, Value written) {
        List<Value> names = libraries.stream()
                .<Value>map(file -> new Value.Text(folder.seenFrom(target, file), written.origin()))
                .toList();
        target.write(
                names.isEmpty()
                        ? written
                        : Overrides.set(
                                written,
                                List.of(LIBRARY_KEY),
                                names.size() == 1 ? names.get(0) : new Value.Items(names, written.origin()),
                                new ArrayList<>()));
    }

    private FluidLibrary with(FluidLibrary library, InputFile file) {
        libraries.add(file.origin().source());
        return library.with(ChemSep.read(file));
    }

    private InputFile keep(InputFile file) {
        read.put(file.origin().source(), file);
        return file;
    }
}
