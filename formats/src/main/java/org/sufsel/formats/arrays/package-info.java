/**
 * Builds and verifies array files, with checkpoints. It defines what a layout implements, and uses
 * the API of core, {@code store}, {@code io}, and {@code tokens} for the NumPy header.
 */
package org.sufsel.formats.arrays;
