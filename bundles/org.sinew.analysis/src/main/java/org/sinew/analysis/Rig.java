package org.sinew.analysis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.dynamics.Balance;
import org.sinew.analysis.dynamics.ForceSet;
import org.sinew.analysis.fdk.FdkResidual;
import org.sinew.analysis.fdk.FdkSolver;
import org.sinew.analysis.frame.Fault;
import org.sinew.analysis.input.ModelData;
import org.sinew.analysis.input.TrackedMarker;
import org.sinew.analysis.kinematics.Kinematics;
import org.sinew.config.Study;
import org.sinew.io.results.FrameStatus;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.measure.Measures;

/** The solvers and workspace of one study, for one thread. */
final class Rig {
    final Study study;
    final Measures measures;
    final Kinematics kinematics;
    final ForceSet forces;
    final Balance balance;
    final FdkResidual residual;

    private final @Nullable FdkSolver fdk;

    Rig(Study study, ModelData data, List<TrackedMarker> markers) {
        this.study = study;
        Tree tree = new Tree(study.model().joints());
        measures = new Measures(tree, data::column);
        kinematics = new Kinematics(study, markers, tree, measures);
        forces = new ForceSet(study.model(), data, tree, measures);
        balance = new Balance(study, kinematics, forces);
        residual = new FdkResidual(kinematics, balance, forces);
        fdk = residual.size() == 0 ? null : new FdkSolver(residual, study.fdk());
    }

    /** Null if all went well. Frames must come in the order of time. */
    @Nullable
    Fault solve(double time) {
        kinematics.beginFrame(time);
        Fault fault = fdk == null ? kinematics.solve() : fdk.solve(time);
        boolean hasPose = fault == null || fault.status() == FrameStatus.OK || fault.status() == FrameStatus.OVERLOADED;
        if (hasPose) {
            kinematics.keepFrame();
        }
        return hasPose && fdk == null ? balance.solve() : fault;
    }
}
