/** Connects a platform's courses to ours, and brings their people across. */
@NullMarked
package org.thermograder.lti.roster;

import org.jspecify.annotations.NullMarked;
