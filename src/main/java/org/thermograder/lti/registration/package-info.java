/** Registers a platform, by hand or by a link. */
@NullMarked
package org.thermograder.lti.registration;

import org.jspecify.annotations.NullMarked;
