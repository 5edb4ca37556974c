package org.holistic.internal.kernel.line;

/** Code that runs a program on rows that each have an array. It is public only so that generated classes can implement it. */
public interface ArrayKernel {
    /** Runs so many points from the index {@link PointKernel#FIRST} on, and perhaps a few beyond. Row r is the array r + {@link StepTable#CONSTANT_SLOTS}. */
    void run(double[][] arrays, int count);
}
