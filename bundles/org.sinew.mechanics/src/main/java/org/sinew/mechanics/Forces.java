package org.sinew.mechanics;

/** Receives forces, each with its equal and opposite. */
public interface Forces {
    /** A generalised force along one coordinate. */
    void coordinate(int index, double force);

    /** A wrench on the body {@code on}, exerted by the body {@code by}. */
    void wrench(int on, int by, Spatial wrench);
}
