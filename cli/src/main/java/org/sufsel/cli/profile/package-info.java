/**
 * The options of {@code profile}, and its reports as text, JSON and HTML. It may use {@code input},
 * {@code output}, {@code ranks}, {@code table} and {@code process}.
 */
@NullMarked
package org.sufsel.cli.profile;

import org.jspecify.annotations.NullMarked;
