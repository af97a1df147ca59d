package io.pinchline.engine.tubular;

import io.pinchline.engine.exchanger.Conditions;
import io.pinchline.engine.exchanger.Equipment;
import io.pinchline.engine.exchanger.FlowPattern;
import io.pinchline.engine.exchanger.Performance;
import io.pinchline.engine.exchanger.Role;
import io.pinchline.engine.exchanger.Side;
import io.pinchline.engine.fluid.Property;
import io.pinchline.engine.internal.wall.Film;
import io.pinchline.engine.internal.wall.Lay;
import io.pinchline.engine.internal.wall.Partition;
import io.pinchline.engine.internal.wall.Tally;
import io.pinchline.engine.notice.Figure;
import io.pinchline.engine.notice.Findings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** A battery of hairpins whose builder has settled the geometry. */
record HairpinEquipment(FlowPattern pattern, Partition partition, double annulusNozzle, List<Figure> defaults)
        implements Equipment {
    static final String TYPE = "double-pipe";

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public Performance perform(Conditions hot, Conditions cold, Findings findings) {
        Tally tally = partition.perform(hot, cold, Lay.of(pattern));
        if (findings.wanted()) {
            tally.report(findings);
        }
        return tally.performance(OptionalDouble.empty());
    }

    @Override
    public Set<Property> needs(Role role, Side side) {
        return Film.needs(side);
    }
}
