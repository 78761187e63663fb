/**
 * Rigid bodies in generalised coordinates on a spanning tree. Time counts as one more coordinate, the last, so that one
 * gradient and one curvature serve for both. Names such as {@code p_G} and {@code X_GB} give frames: G is ground.
 */
package org.sinew.mechanics;
