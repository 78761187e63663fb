package org.sinew.analysis.recruitment;

import org.sinew.numerics.RowSpace;
import org.sinew.numerics.Vectors;

/** A problem's equations on its unpinned actuators, as orthonormal rows: basis x = target. Their scale is then of no account. */
final class ReducedEquations {
    final double[][] basis;
    final double[] target;
    /** The shortest solution, bounds aside. */
    final double[] shortest;

    int rank;

    private final SharingProblem problem;
    private final RowSpace space;
    private final double[][] rows;
    private final double[] rest;

    ReducedEquations(SharingProblem problem) {
        this.problem = problem;
        int maxEquations = problem.load.length;
        basis = new double[maxEquations][problem.size];
        target = new double[maxEquations];
        shortest = new double[problem.size];
        space = new RowSpace(maxEquations, problem.size);
        rows = new double[maxEquations][problem.size];
        rest = new double[maxEquations];
    }

    /** False if no activities at all, whatever their bounds, solve the equations. */
    boolean update() {
        int equations = problem.equations;
        Vectors.copy(problem.load, rest, equations);
        double size = Vectors.norm(rest, equations);
        for (int i = 0; i < problem.size; i++) {
            boolean pinned = problem.isPinned(i);
            for (int e = 0; e < equations; e++) {
                rows[e][i] = pinned ? 0 : problem.columns[i][e];
            }
            if (pinned) {
                Vectors.addScaled(-problem.lower[i], problem.columns[i], rest, equations);
                size += Math.abs(problem.lower[i]) * Vectors.norm(problem.columns[i], equations);
            }
        }
        space.factor(rows, equations, problem.size);
        rank = space.rank();
        space.rangeBasis(basis);
        reduce(rest, shortest, target);
        for (int e = 0; e < equations; e++) {
            rest[e] -= Vectors.dot(rows[e], shortest, problem.size);
        }
        return Vectors.norm(rest, equations) <= 1e-9 * size + 1e-12;
    }

    /** Gives the shortest solution for a load, and that load in the reduced equations. */
    void reduce(double[] load, double[] solution, double[] reduced) {
        space.solve(load, solution);
        Vectors.project(basis, rank, solution, problem.size, reduced);
    }

    /** The multipliers of the problem's own equations that give these prices. */
    void multipliers(double[] prices, double[] out) {
        space.solveTransposed(prices, out);
    }
}
