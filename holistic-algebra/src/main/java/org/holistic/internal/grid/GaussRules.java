package org.holistic.internal.grid;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;

/** The Gauss-Legendre rules on the interval from -1 to 1. */
public final class GaussRules {
    /** Hipparchus's general factory also prepares for 40 digits, which takes a tenth of a second. */
    private static final LegendreRuleFactory RULES = new LegendreRuleFactory();

    private GaussRules() {}

    public static GaussIntegrator of(int points) {
        return new GaussIntegrator(RULES.getRule(points));
    }
}
