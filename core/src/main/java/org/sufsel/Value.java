package org.sufsel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result that equals another of its class if their parts are equal, as a record would. */
abstract class Value {
  abstract List<Object> parts();

  @Override
  @SuppressWarnings("EqualsGetClass") // Every subclass is final.
  public boolean equals(@Nullable Object other) {
    return other != null
        && other.getClass() == getClass()
        && parts().equals(((Value) other).parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
