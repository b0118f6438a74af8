/** Restates the commands' help as man pages and shell completion, when a release is packaged. */
@NullMarked
package org.sufsel.cli.manual;

import org.jspecify.annotations.NullMarked;
