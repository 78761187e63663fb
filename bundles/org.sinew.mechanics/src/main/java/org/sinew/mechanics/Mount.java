package org.sinew.mechanics;

import org.sinew.config.Joint;
import org.sinew.numerics.Transform;

/**
 * A joint as the tree crosses it: from frame F on the {@code inboard} body, through the links from {@code firstLink} up
 * to {@code endLink}, to frame M on the {@code outboard} body. It is {@code reversed} if the joint's child is inboard.
 */
public record Mount(
        Joint joint,
        boolean reversed,
        int inboard,
        int outboard,
        Transform X_IF,
        Transform X_MO,
        int firstLink,
        int endLink) {}
