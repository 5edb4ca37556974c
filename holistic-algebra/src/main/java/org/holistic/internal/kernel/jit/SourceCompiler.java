package org.holistic.internal.kernel.jit;

import org.codehaus.commons.compiler.CompileException;
import org.codehaus.janino.SimpleCompiler;

/** Compiles generated Java source with Janino. */
public final class SourceCompiler {
    private SourceCompiler() {}

    /** An instance of the named class in the source, which implements the type. */
    public static <T> T instance(String source, String name, Class<T> type) {
        try {
            SimpleCompiler compiler = new SimpleCompiler();
            compiler.setParentClassLoader(SourceCompiler.class.getClassLoader());
            compiler.cook(source);
            return compiler.getClassLoader()
                    .loadClass(name)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (CompileException | ReflectiveOperationException e) {
            throw new IllegalStateException("generated code does not compile", e);
        }
    }
}
