package org.sufsel.sais.store;

import java.nio.file.Path;

/** What the owner of a build's output provides, so that the build can resume after a kill. */
public interface Resumable {
  /** A folder for the stages. Any that it holds must come from a sort of this very text. */
  Path folder();

  /** What the stages may take. */
  DiskBudget stageDisk();

  /** What scratch files may take. It is the same budget if they are on the same disk. */
  DiskBudget scratchDisk();

  /**
   * Called before a stage is saved, while no rows are being delivered. It must save the rows that
   * have been, and throw if the text has changed.
   */
  void save();

  /** A number that stays the same from process to process for as long as no saved row is lost. */
  long savedRowsId();

  /** Reports that a saved stage is used in place of the work that made it. */
  void resumed(String stage);
}
