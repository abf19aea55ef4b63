package org.arrears.internal.plan.piece;

/**
 * How a model that has no exact scheme is stepped.
 *
 * @param halvings how often its steps are halved from the fewest
 * @param gap whether the program's mean is the change in value from the last halving, and not the
 *     value
 */
public record StepRefinement(int halvings, boolean gap) {}
