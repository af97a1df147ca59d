package io.pinchline.engine.tubular;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A TEMA designation: front head, shell and rear head, such as AES. */
public record Tema(String code) {
    private static final Pattern LETTERS = Pattern.compile("[ABCND][EFGHJKX][LMNPSTUW]");

    static final Tema AES = new Tema("AES");

    public Tema {
        code = code.strip().toUpperCase(Locale.ROOT);
        if (!LETTERS.matcher(code).matches()) {
            throw new IllegalArgumentException(
                    "'" + code + "' is not a TEMA type; write a front head (A, B, C, N, D), a"
                            + " shell (E, F, G, H, J, K, X) and a rear head (L, M, N, P, S, T, U, W), as in AES");
        }
    }

    char shell() {
        return code.charAt(1);
    }

    /** Whether the shell's stream crosses the bundle once, so that its baffles only carry the tubes. */
    boolean crossflow() {
        return "GHKX".indexOf(shell()) >= 0;
    }

    boolean fixedTubesheets() {
        return !uTubes() && !floatingHead();
    }

    /** Why this type cannot have so many tube passes, as the numbers that it can have; empty if it can. */
    Optional<String> refuses(int passes) {
        if (shell() == 'F') {
            return passes == 2 || passes % 4 == 0
                    ? Optional.empty()
                    : Optional.of("2, or a multiple of 4, in an F shell");
        }
        return passes % 2 == 0 || (passes == 1 && !uTubes())
                ? Optional.empty()
                : Optional.of((uTubes() ? "" : "1 or ") + "an even number");
    }

    boolean uTubes() {
        return code.charAt(2) == 'U';
    }

    boolean floatingHead() {
        return "PSTW".indexOf(code.charAt(2)) >= 0;
    }

    /** The usual diametral gap between bundle and shell, in m: linear fits to Taborek's chart (Serth, figure 6.10). */
    double bundleClearance(double shellDiameter) {
        if (code.charAt(2) == 'T') {
            return 0.090;
        }
        return floatingHead() ? 0.025 + 0.0175 * shellDiameter : 0.012 + 0.005 * shellDiameter;
    }
}
