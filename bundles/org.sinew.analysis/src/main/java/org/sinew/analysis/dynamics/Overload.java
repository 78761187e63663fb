package org.sinew.analysis.dynamics;

import java.util.Arrays;
import org.sinew.analysis.frame.Fault;
import org.sinew.analysis.kinematics.Equation;
import org.sinew.analysis.kinematics.Equations;
import org.sinew.analysis.kinematics.Kinematics;
import org.sinew.config.Formula;
import org.sinew.config.SiUnits;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.results.FrameStatus;
import org.sinew.mechanics.Link;
import org.sinew.mechanics.Tree;
import org.sinew.numerics.RowSpace;
import org.sinew.numerics.Vectors;

/** Words what the actuators could not carry as a force along the drive, or coordinate, that lacks most. */
final class Overload {
    private static final String HELP =
            "lower the load, strengthen the muscles, or add a muscle or a `reserve` that acts in this direction";

    private Overload() {}

    static Fault of(Study study, Kinematics kinematics, double[] unbalanced) {
        Equations equations = kinematics.equations;
        Tree tree = kinematics.pose.tree();
        int coordinate = Vectors.indexOfMaxAbs(unbalanced, tree.size());
        Link link = tree.link(coordinate);
        int firstDrive = equations.firstOf(Equation.Kind.DRIVE);
        if (kinematics.markers.count > 0 || firstDrive == equations.count) {
            return fault(study.source(), "`" + link.name() + "`", link.unit(), -unbalanced[coordinate]);
        }
        RowSpace space = new RowSpace(equations.count, tree.size());
        space.factor(equations.gradients, equations.count, tree.size());
        double[] loads = new double[equations.count];
        space.solveTransposed(unbalanced, loads);
        Arrays.fill(loads, 0, firstDrive, 0);
        int row = Vectors.indexOfMaxAbs(loads, loads.length);
        Equation drive = equations.get(row);
        boolean isCoordinate =
                study.drives().get(Math.max(0, row - firstDrive)).measure() instanceof Formula.Coordinate;
        String along = "`" + drive.name() + "`" + (isCoordinate ? "" : " (mostly `" + link.name() + "`)");
        return fault(drive.source(), along, drive.unit(), -loads[row]);
    }

    private static Fault fault(Source at, String along, String unit, double missing) {
        return new Fault(
                FrameStatus.OVERLOADED,
                at,
                amount -> "the muscles cannot carry the load along " + along + ": " + Wording.number(amount) + " "
                        + SiUnits.conjugate(unit) + " is missing",
                missing,
                HELP);
    }
}
