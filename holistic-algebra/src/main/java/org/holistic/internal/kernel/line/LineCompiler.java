package org.holistic.internal.kernel.line;

import org.holistic.internal.kernel.CompiledScheme;
import org.holistic.internal.scheme.Scheme;
import org.holistic.internal.scheme.StencilScheme;
import org.holistic.internal.scheme.WeakScheme;

/** Compiles the schemes of a line. */
public final class LineCompiler {
    private LineCompiler() {}

    public static CompiledScheme compile(Scheme scheme) {
        return scheme instanceof WeakScheme weak
                ? new CompiledWeakScheme(weak)
                : new CompiledStencilScheme((StencilScheme) scheme);
    }
}
