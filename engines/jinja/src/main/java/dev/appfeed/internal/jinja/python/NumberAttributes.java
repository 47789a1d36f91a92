package dev.appfeed.internal.jinja.python;

import java.util.Set;

/** The attributes that Python's numbers have, none of which we support. All other names are undefined. */
final class NumberAttributes {
    private static final Set<String> INTEGER = names(
            "as_integer_ratio bit_count bit_length conjugate denominator from_bytes imag numerator real to_bytes");
    private static final Set<String> FLOAT = names("as_integer_ratio conjugate fromhex hex imag is_integer real");
    private static final Set<String> DECIMAL = names("""
            adjusted as_integer_ratio as_tuple canonical compare compare_signal compare_total compare_total_mag \
            conjugate copy_abs copy_negate copy_sign exp fma from_float imag is_canonical is_finite is_infinite \
            is_nan is_normal is_qnan is_signed is_snan is_subnormal is_zero ln log10 logb logical_and logical_invert \
            logical_or logical_xor max max_mag min min_mag next_minus next_plus next_toward normalize number_class \
            quantize radix real remainder_near rotate same_quantum scaleb shift sqrt to_eng_string to_integral \
            to_integral_exact to_integral_value""");

    private NumberAttributes() {}

    static Set<String> of(PyNumber number) {
        if (number instanceof PyIntegral) {
            return INTEGER;
        }
        return number instanceof PyFloat ? FLOAT : DECIMAL;
    }

    private static Set<String> names(String spaced) {
        return Set.of(spaced.split(" "));
    }
}
