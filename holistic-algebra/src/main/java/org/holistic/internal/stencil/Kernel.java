package org.holistic.internal.stencil;

/** Code that runs a program on a block of a workspace. It is public only so that generated classes can implement it. */
public interface Kernel {
    /** Computes the points from 0 up to the count, and perhaps a few beyond. */
    void run(double[] workspace, int count);
}
