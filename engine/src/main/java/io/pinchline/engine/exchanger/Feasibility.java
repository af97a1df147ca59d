package io.pinchline.engine.exchanger;

import io.pinchline.engine.fluid.StreamState;
import io.pinchline.engine.internal.zone.Profile;
import io.pinchline.engine.notice.Findings;
import io.pinchline.engine.notice.Message;
import io.pinchline.engine.quantity.Dimension;
import java.util.Optional;

/** Says whether any size of this exchanger could meet a target, and if not, what stands in the way. */
final class Feasibility {
    /** A target that a stream already meets may ask for this much heat, in J/kg, through rounding. */
    private static final double ROUNDING = 1e-5;

    private final Service service;
    private final Service.Operation operation;
    private final Temperatures temperatures;
    private final Findings findings;

    Feasibility(Service service, Service.Operation operation, Temperatures temperatures, Findings findings) {
        this.service = service;
        this.operation = operation;
        this.temperatures = temperatures;
        this.findings = findings;
    }

    boolean allows(Target target, double askedDuty) {
        Optional<Message> obstacle = obstacle(target, askedDuty);
        obstacle.ifPresent(
                cause -> findings.at(keys(target)).error("impossible-duty", "cannot {}: {}", task(target), cause));
        return obstacle.isEmpty();
    }

    private Optional<Message> obstacle(Target target, double duty) {
        if (target instanceof Target.OutletVapourFraction outlet) {
            StreamState out = outlet.side().pick(operation.hotOut(), operation.coldOut());
            if (out.fluid().saturation(out.pressure()).isEmpty()) {
                return because(
                        "{} has no boiling point at this pressure; give outlet_temperature instead",
                        out.fluid().name());
            }
        }
        if (!service.bothFlow()) {
            String empty = name(service.inlet(Role.HOT).state().flow() > 0 ? Role.COLD : Role.HOT);
            return duty == 0 ? Optional.empty() : because("{} has no flow; give it one, or remove the target", empty);
        }
        if (target instanceof Target.Approach approach && service.inletDifference() < approach.difference()) {
            return because("{} and {}; lower the approach", inlet(Role.HOT), inlet(Role.COLD));
        }
        if (duty == 0) {
            return Optional.empty();
        }
        if (duty * service.inletDifference() <= 0) {
            return isRounding(duty) && Math.abs(service.inletDifference()) > Service.TOUCHING
                    ? Optional.empty()
                    : backwards(target);
        }
        return cross();
    }

    private Optional<Message> backwards(Target target) {
        if (service.inletDifference() <= 0) {
            return because(
                    "{} and {}, so heat would have to flow from the colder stream to the warmer; change the target, or swap hot and cold",
                    inlet(Role.HOT),
                    inlet(Role.COLD));
        }
        boolean boils = target instanceof Target.OutletTemperature outlet
                && service.inlet(outlet.side()).state().vapourFraction() > 0;
        return because(
                "{} and {}, but the target asks for heat to flow from the colder stream to the warmer; {}",
                inlet(Role.HOT),
                inlet(Role.COLD),
                boils
                        ? "at the outlet's pressure that temperature is in another phase, so give outlet_vapour_fraction"
                        : "change the target");
    }

    private boolean isRounding(double duty) {
        double flow = Math.min(operation.hotOut().flow(), operation.coldOut().flow());
        return Math.abs(duty) <= ROUNDING * flow;
    }

    private Optional<Message> cross() {
        if (operation.duty() > service.mostHeat() * (1 + 1e-9)) {
            return because(
                    "all of {} has boiled at {}, and this unit cannot superheat its vapour; ask for no more than that, or add a heater after it",
                    name(Role.COLD),
                    Dimension.POWER.of(service.mostHeat()));
        }
        Profile profile = temperatures.profile();
        if (profile.closestAtEnds() <= Service.TOUCHING) {
            return because("{}; {}", endCross(), askForLess());
        }
        if (profile.closest() <= Service.TOUCHING) {
            return because(
                    "the ends are apart, but the temperatures cross inside the unit, by {} where {} is at {}; {}",
                    Dimension.TEMPERATURE_DIFFERENCE.of(-profile.closest()),
                    name(Role.HOT),
                    Dimension.TEMPERATURE.of(profile.hotAtClosest()),
                    askForLess());
        }
        if (operation.performance().meanDifference().orElse(1) <= Service.TOUCHING) {
            return because(
                    "{} is not hot enough for the liquid in the reboiler, which boils at a higher pressure than it leaves at; {}",
                    name(Role.HOT),
                    askForLess());
        }
        if (temperatures.correction() == 0) {
            return because(
                    "{} cannot make this temperature cross at any size (the limit is {} of the {} asked); {}",
                    service.pattern(),
                    Dimension.POWER.of(service.greatestDuty()),
                    Dimension.POWER.of(operation.duty()),
                    service.pattern().remedy(temperatures));
        }
        return Optional.empty();
    }

    private Message endCross() {
        double limit = 1 - Service.TOUCHING / Math.abs(service.inletDifference());
        if (Math.max(temperatures.hotChange(), temperatures.coldChange()) < limit) {
            return Message.of(
                    "in {} the outlets cannot cross, and {} and {}",
                    service.pattern(),
                    outlet(Role.HOT),
                    outlet(Role.COLD));
        }
        Role overshoots = temperatures.coldChange() >= limit ? Role.COLD : Role.HOT;
        return Message.of("{}, but {}", outlet(overshoots), inlet(overshoots.other()));
    }

    private Message askForLess() {
        return Message.of(
                "ask for less than {}, or remove the target to see what the unit achieves",
                Dimension.POWER.of(service.greatestDuty()));
    }

    private Message task(Target target) {
        if (target instanceof Target.OutletTemperature outlet) {
            return Message.of(
                    "{} {} to {}",
                    outlet.temperature() > service.inletTemperature(outlet.side()) ? "heat" : "cool",
                    name(outlet.side()),
                    Dimension.TEMPERATURE.of(outlet.temperature()));
        }
        if (target instanceof Target.OutletVapourFraction outlet) {
            return Message.of("bring {} to {} vapour", name(outlet.side()), Dimension.FRACTION.of(outlet.fraction()));
        }
        if (target instanceof Target.Approach approach) {
            return Message.of("keep an approach of {}", Dimension.TEMPERATURE_DIFFERENCE.of(approach.difference()));
        }
        return Message.of("pass {}", Dimension.POWER.of(((Target.Duty) target).duty()));
    }

    private static String[] keys(Target target) {
        if (target instanceof Target.OutletTemperature outlet) {
            return new String[] {outlet.side().key(), "outlet_temperature"};
        }
        if (target instanceof Target.OutletVapourFraction outlet) {
            return new String[] {outlet.side().key(), "outlet_vapour_fraction"};
        }
        return new String[] {target instanceof Target.Approach ? "approach" : "duty"};
    }

    private Message inlet(Role role) {
        return Message.of(
                "the {} inlet, {}, is at {}",
                role.key(),
                name(role),
                Dimension.TEMPERATURE.of(service.inletTemperature(role)));
    }

    private Message outlet(Role role) {
        double temperature = role.pick(temperatures.hot(), temperatures.cold()).outletTemperature();
        return temperature > 0
                ? Message.of("{} would leave at {}", name(role), Dimension.TEMPERATURE.of(temperature))
                : Message.of("{} would fall below absolute zero", name(role));
    }

    private String name(Role role) {
        return service.inlet(role).name();
    }

    private static Optional<Message> because(String template, Object... arguments) {
        return Optional.of(Message.of(template, arguments));
    }
}
