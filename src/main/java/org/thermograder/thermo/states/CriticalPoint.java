package org.thermograder.thermo.states;

/** Where a model's dome closes. */
public record CriticalPoint(double temperature, double pressure, double volume) {}
