package org.arrears.model;

/** A short rate with Gaussian dynamics, alone or as one side of a {@link TwoCurrency} model. */
public sealed interface GaussianRate extends Model permits OneFactorRate, G2 {}
