package org.holistic.internal.run.assess;

import java.util.Optional;
import org.holistic.internal.run.refine.Outcome;

/**
 * A closure that a run shows beside its main one.
 *
 * @param name its coupling's name, which its files and its entries in the summary have too
 * @param outcome nothing if it was refused
 */
public record Compared(String name, Optional<Outcome> outcome) {}
