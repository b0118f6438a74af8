/**
 * Buffered input, scratch spools, atomic outputs and escaping, which the command line shares. It
 * knows no format, and of this module uses only {@code errors}.
 */
package org.sufsel.formats.io;
