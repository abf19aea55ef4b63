package org.arrears.model;

/** A model of interest rates. Times are years from today and rates are decimals. */
public sealed interface Model permits GaussianRate, TwoCurrency, Cir, Lognormal {}
