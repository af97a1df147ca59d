package io.pinchline.app.cli;

import io.pinchline.app.bridge.Extraction;
import io.pinchline.app.casefile.Case;
import io.pinchline.app.keys.Place;
import io.pinchline.app.report.Report;
import io.pinchline.app.report.RunReport;
import io.pinchline.app.source.BadInputException;
import io.pinchline.app.source.Located;
import io.pinchline.app.source.Origin;
import io.pinchline.app.source.Overrides;
import io.pinchline.app.source.Value;
import io.pinchline.app.study.MethodComparison;
import io.pinchline.app.table.DecimalMark;
import io.pinchline.engine.quantity.Dimension;
import io.pinchline.engine.quantity.Quantities;
import io.pinchline.engine.quantity.QuantityException;
import io.pinchline.flowsheet.solver.Solution;
import io.pinchline.pinch.problem.PinchProblem;
import io.pinchline.pinch.problem.ProcessStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What the commands on a set of streams share: they take a stream table, a pinch section, or a flowsheet's streams. */
abstract class StreamsCommand extends CaseCommand {
    @CommandLine.Parameters(paramLabel = "FILE", description = "A stream table (CSV, TSV or XLSX) or a case file.")
    private String file = "";

    @CommandLine.Option(names = "--dtmin", paramLabel = "10K", description = "The least temperature difference.")
    private @Nullable String dtmin;

    @CommandLine.Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The workbook's sheet with the streams. May be repeated.")
    private List<String> sheets = new ArrayList<>();

    @CommandLine.Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The table's decimal mark, where it cannot be told.")
    private @Nullable DecimalMark decimal;

    /** {@code extraction} is present if the streams are a flowsheet's. */
    abstract Report solve(Case input, PinchProblem problem, Optional<Extraction> extraction);

    @Override
    String file() {
        return file;
    }

    @Override
    Value load(List<Located> errors, List<Located> warnings) {
        Value written = new PinchLoader(sheets, Optional.ofNullable(decimal), errors, warnings)
                .load(file, raw -> override(raw, new ArrayList<>()));
        Value changed = override(written, errors);
        return dtmin == null || !(changed instanceof Value.Entries)
                ? changed
                : Overrides.set(
                        changed, List.of("pinch", "dtmin"), new Value.Text(dtmin, new Origin("--dtmin", 0)), errors);
    }

    @Override
    Report solve(Case input) {
        Place root = Place.root();
        if (!input.pinch().streams().isEmpty() || input.flowsheet().isEmpty()) {
            PinchProblem problem = problem(input, input.pinch().streams(), root);
            if (input.flowsheet().isPresent()) {
                root.at("pinch")
                        .at("streams")
                        .warn(
                                "flowsheet-not-used",
                                "these streams are targeted, not the flowsheet's; for those, add --set pinch.streams=");
            }
            return solve(input.with(root), problem, Optional.empty());
        }
        Solution solution = input.flowsheet().get().solve();
        if (!solution.ok()) {
            return new RunReport(input, solution, false, MethodComparison.NONE);
        }
        Extraction extraction = new Extraction(solution, input.utilityFeeds());
        root.warnings(solution.warnings());
        PinchProblem problem = extraction.refine(problem(input, extraction.streams(), root));
        return solve(input.with(root), problem, Optional.of(extraction));
    }

    private static PinchProblem problem(Case input, List<ProcessStream> streams, Place root) {
        if (streams.stream().allMatch(stream -> stream.duty() == 0)) {
            throw new BadInputException(
                    input.written().origin(),
                    "missing-key",
                    "no stream is heated or cooled, so there is nothing to target; add streams");
        }
        PinchProblem problem = input.pinch().problem(streams, root);
        if (root.errorCount() > 0) {
            throw new BadInputException(input.locate(root.allErrors()));
        }
        return problem;
    }

    /** Reads a time such as 30s or 2min. */
    static final class TimeConverter implements CommandLine.ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            try {
                double seconds = Quantities.parse(text, Dimension.TIME);
                if (seconds > 0 && seconds < 1e9) {
                    return Duration.ofMillis((long) Math.ceil(seconds * 1000));
                }
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a time to wait; write one such as 30s");
            } catch (QuantityException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        }
    }
}
