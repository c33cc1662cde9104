package org.thermograder.thermo.states;

/**
 * The weights of the terms in H = (H₀ − H₀ᴿ + ∫Cp dT) + Hᴿ, and in the like sum for S. Any but {@link #ALL} reproduces
 * a student's slip.
 *
 * @param idealGas of the whole bracket
 * @param referenceResidual of H₀ᴿ inside it
 * @param residual of Hᴿ
 */
public record CaloricTerms(double idealGas, double referenceResidual, double residual) {
    public static final CaloricTerms ALL = new CaloricTerms(1, 1, 1);
    public static final CaloricTerms NO_RESIDUAL = new CaloricTerms(1, 1, 0);
    public static final CaloricTerms NO_REFERENCE_RESIDUAL = new CaloricTerms(1, 0, 1);
    public static final CaloricTerms NEITHER_RESIDUAL = new CaloricTerms(1, 0, 0);
    public static final CaloricTerms RESIDUAL_ALONE = new CaloricTerms(0, 0, 1);
}
