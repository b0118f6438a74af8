/**
 * What a format needs in order to write a cleaned copy of a file: the {@link
 * org.sufsel.formats.edit.Rewriter} that it implements, and the edits that it is given. It uses
 * only {@code io} and {@code errors}.
 */
package org.sufsel.formats.edit;
