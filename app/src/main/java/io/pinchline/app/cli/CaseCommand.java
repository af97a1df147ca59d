package io.pinchline.app.cli;

import static java.util.Objects.requireNonNull;

import io.pinchline.app.casefile.Case;
import io.pinchline.app.casefile.CaseReader;
import io.pinchline.app.casefile.UnitSystem;
import io.pinchline.app.keys.Purpose;
import io.pinchline.app.report.Display;
import io.pinchline.app.report.Json;
import io.pinchline.app.report.Lines;
import io.pinchline.app.report.Report;
import io.pinchline.app.source.BadInputException;
import io.pinchline.app.source.Documents;
import io.pinchline.app.source.InputFile;
import io.pinchline.app.source.KeyPath;
import io.pinchline.app.source.Located;
import io.pinchline.app.source.Origin;
import io.pinchline.app.source.OutputFile;
import io.pinchline.app.source.Overrides;
import io.pinchline.app.source.Value;
import io.pinchline.engine.notice.Notice;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What all commands on a case share: the common options, the two forms of output, and the exit status. */
abstract class CaseCommand implements Callable<Integer> {
    static final int NO_ANSWER = 1;
    static final int BAD_INPUT = 2;

    private static final int RESULT_FORMAT = 1;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @CommandLine.Option(names = "--json", description = "Print the result as JSON, in SI.")
    private boolean json;

    @CommandLine.Option(
            names = "--units",
            paramLabel = "si|metric|us",
            description = "Units of the report and messages.")
    private @Nullable UnitSystem units;

    @CommandLine.Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change a key of the case; an empty value removes it. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    @CommandLine.Option(names = "--timing", description = "Also report the seconds spent reading and solving.")
    private boolean timing;

    @CommandLine.Option(
            names = "--fluid-library",
            paramLabel = "FILE",
            description = "More fluids, from a ChemSep XML file. May be repeated.")
    private List<String> libraryFiles = new ArrayList<>();

    private final LibraryLoader libraries = new LibraryLoader();

    /** The file as the user named it. */
    abstract String file();

    /** What the file says. Faults that leave the rest readable go to {@code errors}, and remarks to {@code warnings}. */
    Value load(List<Located> errors, List<Located> warnings) {
        return override(Documents.read(InputFile.read(file()), errors), errors);
    }

    Purpose purpose() {
        return Purpose.RUN;
    }

    abstract Report solve(Case input);

    /** Writes a case that finds its fluid libraries from where it lies. */
    void write(OutputFile target, Value written) {
        target.write(libraries.namedFrom(target, written));
    }

    /** Applies {@code --set}. */
    Value override(Value written, List<Located> errors) {
        Value changed = written;
        for (String assignment : written instanceof Value.Entries ? overrides : List.<String>of()) {
            changed = Overrides.apply(changed, assignment, errors);
        }
        return changed;
    }

    @Override
    public Integer call() throws IOException {
        Display display = new Display(units == null ? UnitSystem.METRIC : units);
        List<Located> warnings = new ArrayList<>();
        try {
            long start = System.nanoTime();
            List<Located> errors = new ArrayList<>();
            Value written = load(errors, warnings);
            display = new Display(units == null ? CaseReader.reportUnits(written) : units);
            Case input = CaseReader.read(
                    written, purpose(), libraries.load(written, file(), libraryFiles), errors, warnings);
            long read = System.nanoTime();
            Report report = solve(input);
            show(report, display, (read - start) / 1e9, (System.nanoTime() - read) / 1e9);
            return report.errors().isEmpty() ? 0 : NO_ANSWER;
        } catch (BadInputException e) {
            fail(warnings, e.errors(), display, true);
            return BAD_INPUT;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            if (System.getenv("PINCHLINE_DEBUG") != null) {
                e.printStackTrace(commandLine().getErr());
            }
            fail(warnings, List.of(unexpected(e)), display, false);
            return NO_ANSWER;
        }
    }

    private Located unexpected(Throwable cause) {
        Origin origin = new Origin(file(), 0);
        if (cause instanceof OutOfMemoryError) {
            return Located.of(origin, "memory", "memory ran out; allow more, as with JAVA_OPTS=-Xmx4g");
        }
        return Located.of(
                origin,
                "internal",
                "the calculation stopped: {}. If the input is sound, please report this with the file",
                Objects.requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()));
    }

    private void show(Report report, Display display, double readSeconds, double solveSeconds) throws IOException {
        if (json) {
            Json result = head(report.warnings(), report.errors(), display, false);
            report.addTo(result);
            if (timing) {
                result.object("timing").put("read", readSeconds).put("solve", solveSeconds);
            }
            result.write(commandLine().getOut());
        } else {
            commandLine().getOut().print(report.text(display));
            if (timing) {
                commandLine()
                        .getOut()
                        .printf(Locale.ROOT, "\nRead in %.3f s, solved in %.3f s.\n", readSeconds, solveSeconds);
            }
        }
        tell(report.warnings(), report.errors(), display);
    }

    private void fail(List<Located> warnings, List<Located> errors, Display display, boolean ofInput)
            throws IOException {
        if (json) {
            head(warnings, errors, display, ofInput).write(commandLine().getOut());
        }
        tell(warnings, errors, display);
    }

    private void tell(List<Located> warnings, List<Located> errors, Display display) {
        commandLine().getOut().flush();
        PrintWriter err = commandLine().getErr();
        warnings.forEach(warning -> err.print(line(warning, "warning: ", display)));
        errors.forEach(error -> err.print(line(error, "", display)));
    }

    private static String line(Located located, String label, Display display) {
        return Lines.printable(located.origin() + ": " + label
                        + display.show(located.notice().message())) + "\n";
    }

    private static Json head(List<Located> warnings, List<Located> errors, Display display, boolean ofInput) {
        return new Json()
                .put("format", RESULT_FORMAT)
                .put("status", errors.isEmpty() ? "ok" : "failed")
                .put(
                        "warnings",
                        warnings.stream()
                                .map(warning -> notice(warning, display, false))
                                .toList())
                .put(
                        "errors",
                        errors.stream()
                                .map(error -> notice(error, display, ofInput))
                                .toList());
    }

    /** An input error is placed by its line, and anything else by its keys, which no edit of the file moves. */
    private static Json notice(Located located, Display display, boolean ofInput) {
        Notice notice = located.notice();
        return new Json()
                .put("code", notice.code())
                .put(
                        "where",
                        ofInput || notice.where().isEmpty()
                                ? located.origin().toString()
                                : KeyPath.format(notice.where()))
                .put("message", display.show(notice.message()));
    }

    CommandLine commandLine() {
        return requireNonNull(spec).commandLine();
    }
}
