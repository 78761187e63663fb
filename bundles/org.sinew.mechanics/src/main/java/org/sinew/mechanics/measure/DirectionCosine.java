package org.sinew.mechanics.measure;

import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Spatial;
import org.sinew.numerics.Vec3;

/** a · b, for unit vectors fixed to two bodies. Rotations are built from these. */
final class DirectionCosine implements Measure {
    private final int bodyA;
    private final int bodyB;
    private final Vec3 a_A;
    private final Vec3 b_B;
    private final Vec3 a_G = new Vec3();
    private final Vec3 b_G = new Vec3();
    private final Vec3 gradient = new Vec3();
    private final Vec3 turned = new Vec3();
    private final Spatial wrench = new Spatial();
    private final Spatial wrenchRate = new Spatial();

    DirectionCosine(int bodyA, Vec3 a_A, int bodyB, Vec3 b_B) {
        this.bodyA = bodyA;
        this.a_A = a_A;
        this.bodyB = bodyB;
        this.b_B = b_B;
    }

    @Override
    public double update(Pose pose) {
        gradient.setCross(pose.of(bodyA).rotate(a_A, a_G), pose.of(bodyB).rotate(b_B, b_G));
        return a_G.dot(b_G);
    }

    @Override
    public double rate(Motion motion) {
        return gradient.dot(motion.velocity(bodyA).angular) - gradient.dot(motion.velocity(bodyB).angular);
    }

    @Override
    public void push(double force, Forces out) {
        wrench.angular.set(gradient).scale(force);
        out.wrench(bodyA, bodyB, wrench);
    }

    @Override
    public void pushRate(Motion motion, double force, GeneralisedForces out) {
        wrench.angular.set(gradient).scale(force);
        wrenchRate.angular.setCross(turned.setCross(motion.velocity(bodyA).angular, a_G), b_G);
        wrenchRate
                .angular
                .addCross(a_G, turned.setCross(motion.velocity(bodyB).angular, b_G))
                .scale(force);
        out.wrenchRate(motion, bodyA, bodyB, wrench, wrenchRate);
    }
}
