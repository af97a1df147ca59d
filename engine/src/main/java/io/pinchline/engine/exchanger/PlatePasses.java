package io.pinchline.engine.exchanger;

import java.util.stream.IntStream;

/**
 * A pack whose streams make unequal numbers of passes. It falls into stretches of pure counter-flow and pure parallel
 * flow, with the ports placed so that there is as much of the first as can be.
 */
final class PlatePasses extends FlowPattern {
    private final int hot;
    private final int cold;

    PlatePasses(int hot, int cold) {
        this.hot = hot;
        this.cold = cold;
    }

    @Override
    public double meanDifference(double hotNtu, double coldNtu) {
        return Math.max(meanDifference(hotNtu, coldNtu, 0), meanDifference(hotNtu, coldNtu, 1));
    }

    /** The unknowns are the inlets of the hot passes and then of the cold ones, both numbered along the pack. */
    private double meanDifference(double hotNtu, double coldNtu, int counterParity) {
        double[][] weights = new double[hot + cold][hot + cold];
        double[] gaps = new double[hot + cold];
        for (int slice = 0; slice < hot * cold; slice++) {
            int h = slice / cold;
            int c = hot + slice / hot;
            double mean = ((h + c) % 2 == counterParity ? counter() : parallel())
                    .meanDifference(hotNtu / hot, coldNtu / cold);
            gaps[h] += mean;
            gaps[c] -= mean;
            if (h + 1 < hot) {
                weights[h + 1][h] += (1 - mean * hotNtu / hot) / cold;
                weights[h + 1][c] += mean * hotNtu / hot / cold;
            }
            if (c > hot) {
                weights[c - 1][c] += (1 - mean * coldNtu / cold) / hot;
                weights[c - 1][h] += mean * coldNtu / cold / hot;
            }
        }
        double[] given = new double[hot + cold];
        given[0] = 1;
        double[] inlets = Headers.solve(weights, given);
        return IntStream.range(0, gaps.length)
                        .mapToDouble(i -> gaps[i] * inlets[i])
                        .sum()
                / (hot * cold);
    }

    @Override
    String remedy(Temperatures temperatures) {
        return "give both streams the same number of passes, or ask for less duty";
    }

    @Override
    public String toString() {
        return hot + " hot against " + cold + " cold passes";
    }
}
