package io.pinchline.engine.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Gases mixed by Dalton's law, each at its partial pressure, with what the equation of state adds for the forces
 * between unlike molecules. Viscosity is by Wilke's rule, and conductivity by Mason and Saxena's.
 */
final class GasMixture {
    private final List<Fluid> fluids = new ArrayList<>();
    private final double[] moles;
    private final double[] masses;

    /** The amounts are by mole, and need not add up to one. */
    GasMixture(List<Fluid> members, double[] amounts) {
        double total = Arrays.stream(amounts).sum();
        IntStream.range(0, amounts.length).filter(i -> amounts[i] > 0).forEachOrdered(i -> fluids.add(members.get(i)));
        moles = Arrays.stream(amounts)
                .filter(amount -> amount > 0)
                .map(amount -> amount / total)
                .toArray();
        double mean = sum(i -> moles[i] * Raoult.molarMass(fluids.get(i)));
        masses = new double[moles.length];
        Arrays.setAll(masses, i -> moles[i] * Raoult.molarMass(fluids.get(i)) / mean);
    }

    double enthalpy(double temperature, double pressure) {
        double alone = sum(i -> masses[i]
                * (fluids.get(i) instanceof PureFluid pure
                        ? pure.enthalpy(temperature, partial(i, temperature, pressure), true)
                        : fluids.get(i).enthalpy(temperature, pressure)));
        return real()
                ? alone
                        + together(temperature, pressure).residualEnthalpy()
                        - sum(i -> masses[i] * apart(i, temperature, pressure).residualEnthalpy())
                : alone;
    }

    double property(Property property, double temperature, double pressure) {
        double[] values = new double[moles.length];
        Arrays.setAll(values, i -> own(property, i, temperature, pressure));
        return switch (property) {
            case CP -> (enthalpy(temperature + 0.01, pressure) - enthalpy(temperature, pressure)) / 0.01;
            case DENSITY ->
                sum(i -> values[i])
                        / (real()
                                ? together(temperature, pressure).volume()
                                        * sum(i -> 1
                                                / apart(i, temperature, pressure)
                                                        .volume())
                                : 1);
            case VISCOSITY, CONDUCTIVITY -> wilke(values, temperature, pressure);
            case SURFACE_TENSION -> property.standIn(true);
        };
    }

    private double wilke(double[] values, double temperature, double pressure) {
        double[] viscosities = new double[moles.length];
        Arrays.setAll(viscosities, i -> own(Property.VISCOSITY, i, temperature, pressure));
        return sum(i -> moles[i]
                * values[i]
                / sum(j -> {
                    double weights = Raoult.molarMass(fluids.get(i)) / Raoult.molarMass(fluids.get(j));
                    double root = 1 + Math.sqrt(viscosities[i] / viscosities[j] / Math.sqrt(weights));
                    return moles[j] * root * root / Math.sqrt(8 * (1 + weights));
                }));
    }

    /** A user's gas has its density at the full pressure. */
    private double own(Property property, int i, double temperature, double pressure) {
        Fluid fluid = fluids.get(i);
        if (fluid instanceof PureFluid pure) {
            return pure.property(property, temperature, partial(i, temperature, pressure), true);
        }
        double value = fluid.has(property)
                ? fluid.property(property, temperature, pressure, Phase.VAPOUR)
                : property.standIn(true);
        return property == Property.DENSITY ? moles[i] * value : value;
    }

    private double partial(int i, double temperature, double pressure) {
        return Math.min(moles[i] * pressure, ((PureFluid) fluids.get(i)).vapourPressure(temperature));
    }

    private boolean real() {
        return fluids.size() > 1 && fluids.stream().allMatch(PureFluid.class::isInstance);
    }

    private PengRobinson.State together(double temperature, double pressure) {
        PengRobinson.Terms terms = PengRobinson.Terms.NONE;
        for (int i = 0; i < moles.length; i++) {
            terms = terms.plus(((PureFluid) fluids.get(i)).equationOfState().terms(temperature), moles[i]);
        }
        return terms.at(temperature, pressure, true);
    }

    private PengRobinson.State apart(int i, double temperature, double pressure) {
        return ((PureFluid) fluids.get(i))
                .equationOfState()
                .at(temperature, Math.max(1e-30, moles[i] * pressure), true);
    }

    private double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < fluids.size(); i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }
}
