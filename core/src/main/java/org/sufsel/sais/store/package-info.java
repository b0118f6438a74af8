/**
 * Where the builder keeps what it streams: packed arrays in memory or in files, and the saved
 * stages from which a killed build resumes. It may touch {@code memory} and {@code job}.
 */
package org.sufsel.sais.store;
