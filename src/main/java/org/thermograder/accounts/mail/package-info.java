/** The queue of password links to be mailed, and the connection to the mail server. */
@NullMarked
package org.thermograder.accounts.mail;

import org.jspecify.annotations.NullMarked;
