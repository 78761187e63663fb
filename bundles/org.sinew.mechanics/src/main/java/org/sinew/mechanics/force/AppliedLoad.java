package org.sinew.mechanics.force;

import org.sinew.config.Load;
import org.sinew.mechanics.Anchor;
import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Spatial;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.measure.Measure;
import org.sinew.mechanics.measure.Measures;
import org.sinew.numerics.Vec3;

/** A force on a point or a torque on a body, whose components in ground axes are measures. */
public final class AppliedLoad implements ForceElement {
    private final Anchor point;
    private final boolean isTorque;
    private final Measure[] components;
    private final Vec3 load = new Vec3();
    private final Vec3 loadRate = new Vec3();
    private final Spatial wrench = new Spatial();
    private final Spatial wrenchRate = new Spatial();

    public AppliedLoad(Load load, Tree tree, Measures measures) {
        point = new Anchor(tree, load.point());
        isTorque = load.kind() == Load.Kind.TORQUE;
        components = load.components().stream().map(measures::of).toArray(Measure[]::new);
    }

    @Override
    public void update(Pose pose, Motion motion) {
        load.set(components[0].update(pose), components[1].update(pose), components[2].update(pose));
        if (isTorque) {
            wrench.angular.set(load);
        } else {
            wrench.setForceAt(point.update(pose), 1, load);
        }
    }

    @Override
    public void push(Forces out) {
        out.wrench(point.body, Tree.GROUND, wrench);
    }

    @Override
    public void pushRate(Motion change, GeneralisedForces out) {
        loadRate.set(components[0].rate(change), components[1].rate(change), components[2].rate(change));
        if (isTorque) {
            wrenchRate.angular.set(loadRate);
        } else {
            wrenchRate.setForceRate(point.p_G, point.speed(change), load, loadRate);
        }
        out.wrenchRate(change, point.body, Tree.GROUND, wrench, wrenchRate);
    }
}
