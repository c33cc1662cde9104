package org.thermograder.script.values;

import org.thermograder.script.values.Value.Matrix;

/** The operations that treat a matrix as a whole. */
public final class LinearAlgebra {
    private static final double DEPENDENT = 1e-14;

    private LinearAlgebra() {}

    public static Matrix transpose(Matrix matrix, Budget budget) {
        double[] result = budget.allocate(matrix.columns(), matrix.rows());
        for (int i = 0; i < result.length; i++) {
            result[i] = matrix.get(i / matrix.columns(), i % matrix.columns());
        }
        return new Matrix(matrix.columns(), matrix.rows(), result, matrix.isLogical());
    }

    static Matrix multiply(Matrix a, Matrix b, Budget budget) {
        if (a.columns() != b.rows()) {
            throw new ScriptException("'*' cannot multiply " + a.describe() + " by " + b.describe()
                    + ". To work element by element, write '.*'.");
        }
        double[] result = budget.allocate(a.rows(), b.columns());
        budget.charge((long) result.length * a.columns());
        for (int i = 0; i < result.length; i++) {
            for (int k = 0; k < a.columns(); k++) {
                result[i] += a.get(i % a.rows(), k) * b.get(k, i / a.rows());
            }
        }
        return new Matrix(a.rows(), b.columns(), result, false);
    }

    /** {@code a \ b}: the solution, or the least-squares one, by Householder reflections. */
    public static Matrix solve(Matrix a, Matrix b, Budget budget) {
        int unknowns = a.columns();
        if (a.rows() != b.rows() || a.rows() < unknowns) {
            throw new ScriptException("Cannot solve " + a.describe() + " against " + b.describe()
                    + ": both need the same number of rows, and at least one row for each unknown.");
        }
        budget.charge(((long) a.size() + b.size()) * unknowns);
        double[] result = budget.allocate(unknowns, b.columns());
        double[][] columns = new double[unknowns + b.columns()][a.rows()];
        for (int j = 0; j < columns.length; j++) {
            for (int i = 0; i < a.rows(); i++) {
                columns[j][i] = j < unknowns ? a.get(i, j) : b.get(i, j - unknowns);
            }
        }
        for (int k = 0; k < unknowns; k++) {
            reflect(columns, k);
        }
        for (int j = 0; j < b.columns(); j++) {
            for (int i = unknowns - 1; i >= 0; i--) {
                double rest = columns[unknowns + j][i];
                for (int k = i + 1; k < unknowns; k++) {
                    rest -= columns[k][i] * result[j * unknowns + k];
                }
                result[j * unknowns + i] = rest / columns[i][i];
            }
        }
        return new Matrix(unknowns, b.columns(), result, false);
    }

    /** Clears column k below the diagonal, and does the same to every later column. */
    private static void reflect(double[][] columns, int k) {
        double[] normal = columns[k].clone();
        double length = Math.sqrt(dot(normal, normal, k));
        if (length <= DEPENDENT * Math.sqrt(dot(normal, normal, 0))) {
            throw new ScriptException("The equations have no single solution: the matrix is singular.");
        }
        normal[k] += Math.copySign(length, normal[k]);
        double squared = dot(normal, normal, k);
        for (int j = k; j < columns.length; j++) {
            double factor = 2 * dot(normal, columns[j], k) / squared;
            for (int i = k; i < normal.length; i++) {
                columns[j][i] -= factor * normal[i];
            }
        }
    }

    public static double dot(double[] a, double[] b, int from) {
        double sum = 0;
        for (int i = from; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
