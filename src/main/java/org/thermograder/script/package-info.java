/**
 * The MATLAB-style language of reference solutions and answer sheets, which knows no thermodynamics. Start at
 * {@link org.thermograder.script.Script}.
 */
@NullMarked
package org.thermograder.script;

import org.jspecify.annotations.NullMarked;
