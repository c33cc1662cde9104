/** The platforms that we know, our keys, and our calls to their services. */
@NullMarked
package org.thermograder.lti.platforms;

import org.jspecify.annotations.NullMarked;
