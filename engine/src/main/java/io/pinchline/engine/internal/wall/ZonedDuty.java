package io.pinchline.engine.internal.wall;

import io.pinchline.engine.exchanger.Conditions;
import io.pinchline.engine.exchanger.Orientation;
import io.pinchline.engine.exchanger.Performance;
import io.pinchline.engine.exchanger.Role;
import io.pinchline.engine.internal.design.Choices;
import io.pinchline.engine.internal.design.Limit;
import io.pinchline.engine.internal.search.Builds;
import io.pinchline.engine.internal.search.Checks;
import io.pinchline.engine.internal.search.Task;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A task's two streams, made ready for many trials of equipment with tubes. */
public final class ZonedDuty {
    private static final double FOOT_A_SECOND = 0.3048;

    private final Task task;
    private final Map<Lay, Course> courses = new ConcurrentHashMap<>();
    private final Course counter;
    private final double mostFlux;
    private final double mostFlooding;
    private final Builds builds = new Builds();
    private final Choices choices;

    public ZonedDuty(Task task, Choices choices) {
        this.task = task;
        this.choices = choices;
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

    public FilmStream stream(Role role) {
        return counter.stream(role);
    }

    /** The stream at the end where it has more volume. */
    public Local bulkiest(Role role) {
        FilmStream stream = stream(role);
        return stream.twoPhase() && stream.last().volume() > stream.first().volume() ? stream.last() : stream.first();
    }

    public Tally estimate(Partition partition, Lay lay) {
        return partition.estimate(course(lay));
    }

    /** Better than these tubes could do with any flow outside them. */
    public Performance bound(Partition partition, Lay lay) {
        return partition.bound(course(lay));
    }

    /** Holds a unit against the limits of boiling and of reflux, which depend on its zones. */
    public void checkTwoPhases(Partition partition, Supplier<Tally> zones, Checks checks) {
        if (stream(Role.COLD).twoPhase()
                && stream(Role.COLD).conditions().side().filmCoefficient().isEmpty()) {
            checks.atMost(Limit.MAX_FLUX_RATIO, zones.get().fluxRatio(Role.COLD), mostFlux);
        }
        if (partition.inner().wet() instanceof DuctWetting tubes
                && tubes.orientation() == Orientation.REFLUX
                && stream(Role.HOT).twoPhase()) {
            Tally tally = zones.get();
            checks.atMost(
                    Limit.MAX_FLOODING,
                    tubes.flooding(tally.typical(Role.HOT, tally.twoPhase(Role.HOT))),
                    mostFlooding);
        }
    }

    public Builds builds() {
        return builds;
    }

    /** The least and the most: 3 to 8 ft/s for a liquid. For a gas, eq. 5.B.1 with the ideal-gas law in place of pressure and molar mass. */
    public double[] tubeVelocities(Role role) {
        FilmStream stream = stream(role);
        Local local = stream.twoPhase() ? bulkiest(role) : stream.mean();
        boolean known = local.volume() > 0;
        if (!known
                || stream.conditions().side().filmCoefficient().isPresent()
                || (stream.twoPhase() && stream.heated())) {
            return new double[] {
                !known ? 0 : choices.limit(Limit.MIN_TUBE_VELOCITY).orElse(0),
                choices.limit(Limit.MAX_TUBE_VELOCITY).orElse(Double.POSITIVE_INFINITY)
            };
        }
        if (task.gas(role)) {
            double psiaTimesMolarMass = 8314.46 * local.temperature() / local.volume() / 6894.757;
            double erosion = 1800 * FOOT_A_SECOND / Math.sqrt(psiaTimesMolarMass);
            return new double[] {
                choices.limit(Limit.MIN_TUBE_VELOCITY).orElse(0),
                task.limit(Limit.MAX_TUBE_VELOCITY, erosion, "for a gas")
            };
        }
        return new double[] {
            task.limit(Limit.MIN_TUBE_VELOCITY, 3 * FOOT_A_SECOND, "for a liquid"),
            task.limit(Limit.MAX_TUBE_VELOCITY, 8 * FOOT_A_SECOND, "for a liquid")
        };
    }
}
