package io.pinchline.engine.tubular;

import io.pinchline.engine.internal.wall.Channel;

/** How the shell side is calculated. */
public enum ShellMethod {
    /** Taborek's version of the Delaware method; Serth (2007) chapter 6. */
    BELL_DELAWARE,

    /** One chart for typical clearances and a 20 % cut; Serth (2007) chapter 5. */
    SIMPLIFIED_DELAWARE,

    /** Wills and Johnston's pressure drop and flow fractions, with Bell-Delaware's film coefficient; chapter 7. */
    STREAM_ANALYSIS,

    /** Kern (1950). */
    KERN;

    Channel along(ShellPath path) {
        if (path.shell().tema().crossflow()) {
            return new CrossflowShell(path);
        }
        return switch (this) {
            case BELL_DELAWARE -> new BellDelaware(path);
            case SIMPLIFIED_DELAWARE -> new SimplifiedDelaware(path);
            case STREAM_ANALYSIS -> new StreamAnalysis(path);
            case KERN -> new Kern(path);
        };
    }
}
