package org.sinew.config;

import java.util.List;

/**
 * Moves {@code child} in {@code parent}. {@code axis} counts for revolute and prismatic joints only. {@code reference}
 * has one value for each coordinate of the kind. {@code mirror} reverses the axes of the motion, not the frames.
 */
public record Joint(
        String name,
        Source source,
        JointKind kind,
        Placement parent,
        Placement child,
        Vector3 axis,
        List<Double> reference,
        Mirror mirror)
        implements Element {}
