/** What a state is, with its enthalpy and entropy, whichever model found it. */
@NullMarked
package org.thermograder.thermo.states;

import org.jspecify.annotations.NullMarked;
