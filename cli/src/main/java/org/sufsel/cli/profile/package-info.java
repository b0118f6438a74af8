/** The options of a profile, and its summary, JSON object and page. */
@NullMarked
package org.sufsel.cli.profile;

import org.jspecify.annotations.NullMarked;
