package io.pinchline.app.control;

import io.pinchline.app.casefile.Case;
import io.pinchline.app.keys.Purpose;
import io.pinchline.flowsheet.solver.Method;
import io.pinchline.flowsheet.solver.Solution;
import java.util.List;

/**
 * A solved flowsheet with its controls at rest.
 *
 * @param input the case with the values that they found
 * @param solution has an error for each control that is not met
 */
public record SteadyState(Case input, Solution solution, List<Setting> settings) {
    /** The code of that error. */
    public static final String OUT_OF_REACH = "control-out-of-reach";

    /** The case must have a flowsheet. Throws {@link BadInputException} if a control names no result. */
    public static SteadyState of(Case input, Purpose purpose, Method method) {
        return input.controls().isEmpty()
                ? new SteadyState(input, input.flowsheet().orElseThrow().solve(method), List.of())
                : new Tuning(input, purpose, method).settle();
    }

    public static SteadyState of(Case input) {
        return of(input, Purpose.RUN, Method.NEWTON);
    }
}
