package io.pinchline.engine.exchanger;

/** The correlation for transitional and turbulent flow in tubes and plain annuli. Equations are Serth's (2007). */
public enum FilmMethod {
    /** Gnielinski (1976), eqs. 2.38 and 2.39, with Sieder and Tate's viscosity correction. */
    GNIELINSKI,
    /** Sieder and Tate with 0.023 (eq. 4.1) when turbulent, and Hausen (eq. 2.37) in transition. */
    SIEDER_TATE,
    /** Petukhov and Kirillov, with Sieder and Tate's viscosity correction. */
    PETUKHOV,
    /** Dittus and Boelter, whose exponent on Pr stands in for the viscosity correction. */
    DITTUS_BOELTER
}
