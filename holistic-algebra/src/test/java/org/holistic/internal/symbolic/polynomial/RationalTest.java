package org.holistic.internal.symbolic.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.fraction.BigFraction;

class RationalTest {
    /** The sizes straddle the change from longs to big integers. */
    @Property(tries = 2000, seed = "1")
    void agreesWithHipparchus(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<BigInteger> whole = () -> new BigInteger(1 + random.nextInt(70), random).add(BigInteger.ONE);
        BigFraction a = new BigFraction(whole.get().negate(), whole.get());
        BigFraction b = new BigFraction(whole.get(), whole.get());
        Function<BigFraction, Rational> own = value -> Rational.of(value.getNumerator(), value.getDenominator());
        assertThat(own.apply(a).plus(own.apply(b))).isEqualTo(own.apply(a.add(b)));
        assertThat(own.apply(a).times(own.apply(b))).isEqualTo(own.apply(a.multiply(b)));
        assertThat(own.apply(a).plusProduct(own.apply(a), own.apply(b))).isEqualTo(own.apply(a.add(a.multiply(b))));
        assertThat(own.apply(a).over(own.apply(b))).isEqualTo(own.apply(a.divide(b)));
        assertThat(own.apply(a).doubleValue())
                .isEqualTo(new BigDecimal(a.getNumerator())
                        .divide(new BigDecimal(a.getDenominator()), new MathContext(60))
                        .doubleValue());
    }
}
