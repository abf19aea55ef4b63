package org.arrears.internal.sde;

/** One variable of an SDE's state. Only {@link Equation} makes them. */
public record Variable(int position) {}
