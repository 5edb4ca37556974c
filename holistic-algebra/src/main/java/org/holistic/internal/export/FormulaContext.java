package org.holistic.internal.export;

/** What a dialect must know of a closure to write its formulas. */
sealed interface FormulaContext permits Routine, TemplateRoutine {
    Names names();

    /** Whether any field is complex. */
    boolean isComplex();

    /** Whether the coefficients are exact fractions, and not the results of floating-point work. */
    boolean isExact();

    /** Whether the formulas are in arrays indexed by the element j, and not in values at one place. */
    boolean isIndexed();
}
