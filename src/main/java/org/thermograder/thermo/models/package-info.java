/** The property models, which find whole states from any two properties, and their registry. */
@NullMarked
package org.thermograder.thermo.models;

import org.jspecify.annotations.NullMarked;
