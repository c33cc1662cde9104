/** MATLAB: checks a student's text, translates it for GNU Octave, and explains Octave's errors. */
@NullMarked
package org.thermograder.sandbox.matlab;

import org.jspecify.annotations.NullMarked;
