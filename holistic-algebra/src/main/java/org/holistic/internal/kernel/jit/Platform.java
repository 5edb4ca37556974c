package org.holistic.internal.kernel.jit;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntSupplier;

/** What the running JVM offers to numerical code. */
public final class Platform {
    /** Whether the processor has a fused multiply-add. Without one, {@link Math#fma} is a thousand times slower. */
    public static final boolean FUSES = detectFusedMultiplyAdd();

    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    private Platform() {}

    private static boolean detectFusedMultiplyAdd() {
        try {
            return Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("UseFMA")
                    .getValue());
        } catch (IllegalArgumentException | LinkageError notHotSpot) {
            return false;
        }
    }

    /**
     * Whether the Vector API can be used. Naming its module on the command line makes the JVM print a warning and start
     * more slowly, so the program's manifest instead lets it be loaded here, as the JDK loads a module for an agent.
     */
    public static boolean hasVectors() {
        if (ModuleLayer.boot().findModule(VECTOR_MODULE).isPresent()) {
            return true;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, VECTOR_MODULE);
            return true;
        } catch (ReflectiveOperationException notAllowedOrAbsent) {
            return false;
        }
    }

    /** The product of a and b, plus c: rounded once if the processor can do that. */
    public static double multiplyAdd(double a, double b, double c) {
        return FUSES ? Math.fma(a, b, c) : a * b + c;
    }

    /** The number of doubles in the processor's widest vector; 1 if the Vector API cannot be used. */
    public static int lanes() {
        return hasVectors()
                ? SourceCompiler.instance("""
        public final class Lanes implements java.util.function.IntSupplier {
            public int getAsInt() { return jdk.incubator.vector.DoubleVector.SPECIES_PREFERRED.length(); }
        }""", "Lanes", IntSupplier.class).getAsInt()
                : 1;
    }
}
