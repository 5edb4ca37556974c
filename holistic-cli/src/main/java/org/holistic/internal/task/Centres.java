package org.holistic.internal.task;

/**
 * The centres of a grid's elements along each axis. In a frame, x varies fastest.
 *
 * @param y empty in one dimension
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Centres(double[] x, double[] y) {}
