package io.pinchline.engine.tubular;

import static java.util.Objects.requireNonNull;

import io.pinchline.engine.design.Choices;
import io.pinchline.engine.design.Limit;
import io.pinchline.engine.exchanger.Conditions;
import io.pinchline.engine.exchanger.Performance;
import io.pinchline.engine.exchanger.Role;
import io.pinchline.engine.internal.search.Checks;
import io.pinchline.engine.internal.search.Task;
import io.pinchline.engine.notice.InvalidInputException;
import io.pinchline.engine.notice.Notice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** A task's two streams, made ready for many trials of equipment with tubes. */
final class TubularDuty {
    private final Task task;
    private final Map<Lay, Course> courses = new ConcurrentHashMap<>();
    private final Course counter;
    private final double mostFlux;
    private final double mostFlooding;
    private final AtomicReference<List<Notice>> refusal = new AtomicReference<>(List.of());

    TubularDuty(Task task, Choices choices) {
        this.task = task;
        counter = lay(Lay.COUNTER);
        mostFlux = stream(Role.COLD).twoPhase()
                ? task.limit(Limit.MAX_FLUX_RATIO, BoilingReport.SAFE_FLUX, "")
                : Double.POSITIVE_INFINITY;
        mostFlooding = choices.limit(Limit.MAX_FLOODING).orElse(DuctWetting.SAFE_FLOODING);
    }

    private Course lay(Lay lay) {
        Conditions hot = task.conditions(Role.HOT);
        Conditions cold = task.conditions(Role.COLD);
        return Course.of(
                        hot,
                        hot.side().pressureDrop().orElse(0),
                        cold,
                        cold.side().pressureDrop().orElse(0),
                        lay)
                .tabulated();
    }

    private Course course(Lay lay) {
        boolean alike = !lay.sameDirection()
                && !lay.pooled()
                && !stream(Role.HOT).twoPhase()
                && !stream(Role.COLD).twoPhase();
        return alike ? counter : courses.computeIfAbsent(lay, this::lay);
    }

    FilmStream stream(Role role) {
        return counter.stream(role);
    }

    /** The stream at the end where it has more volume. */
    Local bulkiest(Role role) {
        FilmStream stream = stream(role);
        return stream.twoPhase() && stream.last().volume() > stream.first().volume() ? stream.last() : stream.first();
    }

    Tally estimate(Tubular tubular, Lay lay) {
        return tubular.estimate(course(lay));
    }

    /** Better than these tubes could do with any flow outside them. */
    Performance bound(Tubular tubular, Lay lay) {
        return tubular.bound(course(lay));
    }

    /** Holds a unit against the limits of boiling and of reflux, which depend on its zones. */
    void checkTwoPhases(Tubular tubular, Supplier<Tally> zones, Checks checks) {
        if (stream(Role.COLD).twoPhase()
                && stream(Role.COLD).conditions().side().filmCoefficient().isEmpty()) {
            checks.atMost(Limit.MAX_FLUX_RATIO, zones.get().fluxRatio(Role.COLD), mostFlux);
        }
        if (tubular.inner().wetting() instanceof DuctWetting tubes
                && tubes.orientation() == Orientation.REFLUX
                && stream(Role.HOT).twoPhase()) {
            Tally tally = zones.get();
            checks.atMost(
                    Limit.MAX_FLOODING,
                    tubes.flooding(tally.typical(Role.HOT, tally.twoPhase(Role.HOT))),
                    mostFlooding);
        }
    }

    /** Empty if the equipment cannot be built. */
    <E> Optional<E> attempt(Supplier<E> build) {
        try {
            return Optional.of(build.get());
        } catch (InvalidInputException e) {
            // Of several faults, the same one is kept whichever thread comes first.
            refusal.accumulateAndGet(
                    e.faults(),
                    (kept, found) -> kept.isEmpty() || found.toString().compareTo(kept.toString()) < 0 ? found : kept);
            return Optional.empty();
        }
    }

    /** Why nothing could be built. */
    InvalidInputException nothingFits(String otherwise) {
        List<Notice> faults = requireNonNull(refusal.get());
        return new InvalidInputException(
                faults.isEmpty() ? List.of(Notice.of("geometry", List.of(), "{}", otherwise)) : faults);
    }
}
