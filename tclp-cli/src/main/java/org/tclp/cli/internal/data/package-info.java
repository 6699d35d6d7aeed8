/** Tables in CSV and TSV files, read as facts. */
@NullMarked
package org.tclp.cli.internal.data;

import org.jspecify.annotations.NullMarked;
