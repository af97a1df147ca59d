package io.pinchline.app.control;

import static java.util.Objects.requireNonNull;

import io.pinchline.app.casefile.Case;
import io.pinchline.app.casefile.Control;
import io.pinchline.app.keys.Place;
import io.pinchline.app.keys.Purpose;
import io.pinchline.app.source.BadInputException;
import io.pinchline.app.source.KeyPath;
import io.pinchline.app.source.Located;
import io.pinchline.app.source.Value;
import io.pinchline.engine.internal.Names;
import io.pinchline.engine.internal.Numbers;
import io.pinchline.engine.notice.Message;
import io.pinchline.engine.notice.Notice;
import io.pinchline.engine.quantity.Dimension;
import io.pinchline.engine.quantity.Quantities;
import io.pinchline.engine.quantity.Quantity;
import io.pinchline.engine.quantity.QuantityException;
import io.pinchline.flowsheet.solver.Method;
import io.pinchline.flowsheet.solver.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Finds the values of all controls. Each is first sought alone, within a bracket, which no bad start can defeat; where they
 * disturb each other, Newton's steps then move them together. Every trial is a converged flowsheet, read from the changed case,
 * so any input can be varied and all its checks apply.
 */
final class Tuning {
    /** Misses, relative to the size of the result: what is aimed at, and what counts as met. */
    private static final double AIM = 1e-11;

    private static final double MET = 1e-7;
    private static final int MOST_ROUNDS = 12;
    private static final int MOST_STEPS = 25;
    private static final double NUDGE = 1e-6;

    private final Case input;
    private final Purpose purpose;
    private final Method method;
    private final List<Control> controls;
    private final Map<Integer, Goal> goals = new HashMap<>();
    private final Map<Integer, Set<String>> seen = new HashMap<>();
    private long evaluations;
    private Trial now;

    private record Goal(Quantity target, double scale) {}

    /** {@code solution} is empty if the values are no valid input. */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never leaves this class
    private record Trial(
            double[] shares, Case read, Optional<Solution> solution, double[] misses, List<Located> faults) {}

    Tuning(Case input, Purpose purpose, Method method) {
        this.input = input;
        this.purpose = purpose;
        this.method = method;
        controls = input.controls();
        now = new Trial(
                controls.stream()
                        .mapToDouble(control -> Numbers.clamp(
                                control.span().share(input.written()).orElse(0.5), 0, 1))
                        .toArray(),
                input,
                Optional.empty(),
                new double[0],
                List.of());
    }

    SteadyState settle() {
        now = trial(now.shares);
        for (int round = 0; round < MOST_ROUNDS && !missesBelow(AIM); round++) {
            double[] before = now.shares;
            IntStream.range(0, controls.size()).forEach(this::seek);
            for (int step = 0; controls.size() > 1 && step < MOST_STEPS && !missesBelow(AIM) && newton(); step++) {
                // Each step has moved the controls.
            }
            if (controls.size() == 1
                    || missesBelow(MET)
                    || IntStream.range(0, before.length).allMatch(i -> Math.abs(before[i] - now.shares[i]) < 1e-9)) {
                break;
            }
        }
        return verdict();
    }

    private void seek(int control) {
        Trial base = now;
        Map<Double, double[]> misses = new HashMap<>(Map.of(base.shares[control], base.misses));
        double share = Seek.from(
                base.shares[control],
                x -> {
                    if (!misses.containsKey(x)) {
                        now = trial(with(base.shares, control, x));
                        misses.put(x, now.misses);
                    }
                    return requireNonNull(misses.get(x))[control];
                },
                AIM);
        now = share == base.shares[control]
                ? base
                : share == now.shares[control] ? now : trial(with(base.shares, control, share));
    }

    /** One damped step of all the controls; failing that, of those that are not held at a bound. */
    private boolean newton() {
        int[] all = IntStream.range(0, controls.size()).toArray();
        double[][] slopes = new double[all.length][all.length];
        for (int varied : all) {
            double nudge = now.shares[varied] > 0.5 ? -NUDGE : NUDGE;
            double[] misses = trial(with(now.shares, varied, now.shares[varied] + nudge)).misses;
            for (int result : all) {
                slopes[result][varied] = (misses[result] - now.misses[result]) / nudge;
            }
        }
        int[] free = Arrays.stream(all)
                .filter(i -> now.shares[i] > 0 && now.shares[i] < 1 && Double.isFinite(now.misses[i]))
                .toArray();
        return (free.length < all.length && free.length > 0 && size(now, free) > AIM && step(slopes, free))
                || step(slopes, all);
    }

    private boolean step(double[][] slopes, int[] moved) {
        DecompositionSolver solver =
                new LUDecomposition(new Array2DRowRealMatrix(slopes).getSubMatrix(moved, moved)).getSolver();
        if (!solver.isNonSingular()) {
            return false;
        }
        double[] step = solver.solve(new ArrayRealVector(
                        Arrays.stream(moved).mapToDouble(i -> -now.misses[i]).toArray()))
                .toArray();
        boolean held = Arrays.stream(moved).anyMatch(i -> now.shares[i] == 0 || now.shares[i] == 1);
        for (double length = 1; length > 0.01 && Arrays.stream(step).allMatch(Double::isFinite); length /= 2) {
            double[] shares = now.shares.clone();
            for (int i = 0; i < moved.length; i++) {
                shares[moved[i]] += length * step[i];
            }
            if (held && Arrays.stream(shares).anyMatch(share -> share < 0 || share > 1)) {
                continue;
            }
            Trial next = trial(Arrays.stream(shares)
                    .map(share -> Numbers.clamp(share, 0, 1))
                    .toArray());
            if (size(next, moved) < (1 - length / 10) * size(now, moved)) {
                now = next;
                return true;
            }
        }
        return false;
    }

    private Trial trial(double[] shares) {
        Value written = input.written();
        for (int i = 0; i < shares.length; i++) {
            written = controls.get(i).span().set(written, controls.get(i).span().at(shares[i]), new ArrayList<>());
        }
        try {
            Case read = input.changed(written, purpose);
            Solution solution = read.flowsheet().orElseThrow().solve(method);
            evaluations += solution.unitEvaluations();
            return new Trial(
                    shares,
                    read,
                    Optional.of(solution),
                    IntStream.range(0, shares.length)
                            .mapToDouble(i -> miss(i, solution))
                            .toArray(),
                    List.of());
        } catch (BadInputException e) {
            if (e.errors().stream().anyMatch(error -> error.notice().where().contains("equals"))) {
                throw e;
            }
            return new Trial(
                    shares,
                    input,
                    Optional.empty(),
                    Arrays.stream(shares).map(share -> Double.NaN).toArray(),
                    e.errors());
        }
    }

    private Optional<Quantity> result(int control, Solution solution) {
        List<String> until = controls.get(control).until();
        Map<String, Quantity> near = Readings.near(solution, until);
        seen.computeIfAbsent(control, key -> new LinkedHashSet<>()).addAll(solution.ok() ? near.keySet() : Set.of());
        boolean atFault = solution.errors().stream()
                .anyMatch(error -> until.get(0).equals("units") && error.where().contains(until.get(1)));
        return Optional.ofNullable(near.get(Readings.key(until))).filter(found -> !atFault);
    }

    private double miss(int control, Solution solution) {
        return result(control, solution)
                .map(result -> {
                    Goal goal = goals.computeIfAbsent(control, key -> goal(controls.get(control), result));
                    return (result.value() - goal.target.value()) / goal.scale;
                })
                .orElse(Double.NaN);
    }

    private Goal goal(Control control, Quantity first) {
        try {
            double target = Quantities.parse(control.wanted(), first.dimension());
            boolean ofOrderOne = Set.of(Dimension.FRACTION, Dimension.NUMBER, Dimension.TEMPERATURE_DIFFERENCE)
                    .contains(first.dimension());
            double scale = ofOrderOne ? Math.max(1, Math.abs(target)) : Math.abs(target == 0 ? first.value() : target);
            return new Goal(first.dimension().of(target), scale == 0 ? 1 : scale);
        } catch (QuantityException e) {
            throw badInput(control, "equals", "bad-value", String.valueOf(e.getMessage()));
        }
    }

    private SteadyState verdict() {
        Solution solution = now.solution.orElseThrow(() -> new BadInputException(now.faults));
        List<Setting> settings = new ArrayList<>();
        List<Notice> errors = new ArrayList<>();
        for (int i = 0; i < controls.size(); i++) {
            Control control = controls.get(i);
            Set<String> known = seen.getOrDefault(i, Set.of());
            if (!goals.containsKey(i) && !known.isEmpty()) {
                String key = Readings.key(control.until());
                throw badInput(
                        control,
                        "until",
                        "unknown-key",
                        control.until().get(1) + " has no result '" + key + "'; " + Names.suggest(key, known));
            }
            Setting setting = new Setting(
                    control,
                    now.shares[i],
                    result(i, solution),
                    Optional.ofNullable(goals.get(i)).map(Goal::target),
                    Math.abs(now.misses[i]) <= MET);
            settings.add(setting);
            if (!setting.met() && (setting.result().isPresent() || solution.ok())) {
                errors.add(Notice.of(
                        SteadyState.OUT_OF_REACH,
                        List.of("controls", control.name()),
                        "{}: {}",
                        control.name(),
                        shortfall(setting, i)));
            }
        }
        errors.addAll(solution.errors());
        return new SteadyState(
                now.read,
                new Solution(
                        solution.streams(),
                        solution.units(),
                        solution.recycles(),
                        method,
                        evaluations,
                        solution.balance(),
                        solution.warnings(),
                        errors),
                settings);
    }

    private Message shortfall(Setting setting, int index) {
        Control control = setting.control();
        String result = KeyPath.format(control.until());
        if (setting.result().isEmpty()) {
            return Message.of("{} has no value where the other controls come to rest; check their targets", result);
        }
        double[] beside = DoubleStream.of(-NUDGE, NUDGE)
                .map(nudge ->
                        trial(with(now.shares, index, Numbers.clamp(now.shares[index] + nudge, 0, 1))).misses[index])
                .toArray();
        double far = trial(with(now.shares, index, now.shares[index] > 0.5 ? 0.25 : 0.75)).misses[index];
        if (Math.abs(far - now.misses[index]) <= AIM
                && setting.bound().isPresent()
                && Math.abs(trial(with(now.shares, index, 1 - now.shares[index])).misses[index] - far) <= AIM) {
            return Message.of(
                    "{} stays at {} between both bounds of {}, and cannot reach {}; vary another input, or remove a target that fixes the result",
                    result,
                    setting.result().get(),
                    control.span().label(),
                    setting.target().orElseThrow());
        }
        String cause = setting.bound()
                .map(bound -> "its " + bound + " bound; move that bound, or change the target")
                .orElseGet(() -> Arrays.stream(beside).anyMatch(Double::isNaN)
                        ? "beyond which the flowsheet has no answer; change the target"
                        : beside[0] * beside[1] < 0
                                ? "where the result jumps past the target, or other controls work against it; change the target, or vary another input"
                                : "where the result turns back; change the target, or vary another input");
        return Message.of(
                "{} cannot reach {}; it comes nearest at {}, with {} at {}, {}",
                result,
                setting.target().orElseThrow(),
                setting.result().get(),
                control.span().label(),
                setting.value(),
                cause);
    }

    private BadInputException badInput(Control control, String key, String code, String message) {
        Place root = Place.root();
        root.at("controls").at(control.name()).at(key).error(code, "{}", message);
        return new BadInputException(input.locate(root.allErrors()));
    }

    private boolean missesBelow(double tolerance) {
        return Arrays.stream(now.misses).allMatch(miss -> Math.abs(miss) <= tolerance);
    }

    private static double size(Trial trial, int[] controls) {
        return Math.sqrt(Arrays.stream(controls)
                .mapToDouble(i -> trial.misses[i] * trial.misses[i])
                .sum());
    }

    private static double[] with(double[] shares, int index, double share) {
        double[] changed = shares.clone();
        changed[index] = share;
        return changed;
    }
}
