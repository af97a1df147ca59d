package io.pinchline.flowsheet.solver;

import io.pinchline.engine.notice.Message;
import io.pinchline.engine.notice.Notice;
import io.pinchline.engine.quantity.Dimension;
import io.pinchline.flowsheet.unit.Exchanger;
import java.util.List;

/** Says why a loop did not converge, and what it lacks. */
final class Diagnosis {
    /** A scaled mismatch below this is a loop at rest. */
    private static final double AT_REST = 1e-9;

    private Diagnosis() {}

    static Notice of(Loop loop, Convergence.Outcome outcome, Topology topology, Method method) {
        Pass pass = outcome.last();
        double flowGain = 0;
        double heatGain = 0;
        int worst = 0;
        double worstMismatch = 0;
        for (int tear = 0; tear < loop.tears().size(); tear++) {
            int at = loop.offset(tear);
            flowGain += pass.result[at] - pass.guess[at];
            heatGain += pass.result[at] * (pass.result[at + 1] - pass.guess[at + 1]);
            for (int i = at; i < at + Variable.FIXED; i++) {
                double mismatch = Math.abs(pass.result[i] - pass.guess[i]) / pass.scale[i];
                if (mismatch > worstMismatch) {
                    worstMismatch = mismatch;
                    worst = tear;
                }
            }
        }
        boolean atRest = pass.mismatch() < AT_REST;
        // A simulated exchanger responds to the loop's temperature, so a loop with one cannot be said to lack that.
        boolean closed =
                loop.order().stream().anyMatch(node -> node.unit().charge().isPresent())
                        && loop.order().stream()
                                .noneMatch(node -> node.unit() instanceof Exchanger unit
                                        && unit.model().target().isEmpty());
        Variable free = outcome.free().orElse(null);
        Message cause;
        if (free == Variable.FLOW) {
            cause = flow(atRest, flowGain);
        } else if (free == Variable.PRESSURE) {
            cause = Message.of("has nothing that sets its pressure; add a pump to it");
        } else if (Double.isFinite(heatGain) && (free == Variable.ENTHALPY || (closed && method == Method.NEWTON))) {
            cause = heat(atRest, heatGain);
        } else {
            cause = Message.of(
                    "did not converge in {} passes, with {} furthest from settling; {}",
                    loop.passes(),
                    topology.name(loop.tears().get(worst)),
                    method == Method.NEWTON
                            ? "check that its duties and targets allow a steady state, and that no exchanger in it runs"
                                    + " just where laminar flow ends"
                            : "use the default solver, newton");
        }
        List<Notice> faults = free == null && Double.isFinite(pass.mismatch()) ? loop.faults(pass) : List.of();
        if (!faults.isEmpty()) {
            cause = Message.of(
                    "finds no steady state, and at its last try {}",
                    faults.get(0).message());
        }
        return Notice.of(
                "not-converged",
                List.of("units", loop.order().get(0).unit().name()),
                "the loop through {} {}",
                Node.names(loop.order()),
                cause);
    }

    private static Message flow(boolean atRest, double gain) {
        return atRest
                ? Message.of("has nothing that sets how much goes round it; give the recycled branch a share or a flow")
                : Message.of(
                        "has no steady state: it {} {} that no exit makes up for; give the exit a share in %, or let it"
                                + " take the rest",
                        gain > 0 ? "gains" : "loses", Dimension.MASS_FLOW.of(Math.abs(gain)));
    }

    private static Message heat(boolean atRest, double gain) {
        String remedy = "an outlet_temperature, or an exchanger that is simulated and not rated";
        return atRest
                ? Message.of("balances at any temperature, as nothing in it sets one; give it {}", remedy)
                : Message.of(
                        "has no steady state: it {} {} of heat, and lacks a {} that responds to its temperature; give"
                                + " it {}",
                        gain > 0 ? "gains" : "loses",
                        Dimension.POWER.of(Math.abs(gain)),
                        gain > 0 ? "cooler" : "heater",
                        remedy);
    }
}
