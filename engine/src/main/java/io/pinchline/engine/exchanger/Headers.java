package io.pinchline.engine.exchanger;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** The temperatures in the headers between passes, each of which is a weighted sum of the others and of the inlets. */
final class Headers {
    private Headers() {}

    /** Solves {@code t = weights t + given}. */
    static double[] solve(double[][] weights, double[] given) {
        double[][] matrix = new double[given.length][given.length];
        for (int i = 0; i < given.length; i++) {
            for (int j = 0; j < given.length; j++) {
                matrix[i][j] = (i == j ? 1 : 0) - weights[i][j];
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(given, false))
                .toArray();
    }
}
