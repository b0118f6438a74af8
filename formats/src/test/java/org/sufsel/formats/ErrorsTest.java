package org.sufsel.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sufsel.formats.errors.Message;
import org.sufsel.formats.errors.Setting;
import org.sufsel.formats.errors.SettingException;

class ErrorsTest extends ArrayFixture {
  @Test
  void anInputErrorCarriesItsSettingsAndLeavesTheFileNameAlone() throws IOException {
    Path input = file("100%s withField.txt", "banana");
    Message message =
        catchThrowableOfType(InputException.class, () -> READER.withField("body").open(input))
            .explanation();
    String cause = input + ": it is read as plain text, which has no fields: ";
    assertThat(message.settings()).containsExactly(Setting.FORMAT, Setting.FIELD);
    assertThat(message).hasToString(cause + "add withFormat(Format.JSONL), or leave out withField");
    assertThat(message.text((setting, value) -> setting + "=" + value))
        .isEqualTo(cause + "add FORMAT=jsonl, or leave out FIELD=");
  }

  @Test
  void aBadSettingIsStillAnIllegalArgument() {
    SettingException error =
        catchThrowableOfType(SettingException.class, () -> none().withWidth(9));
    assertThat(error)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("an entry cannot have 9 bytes: give withWidth a value from 1 to 8");
    assertThat(error.explanation().settings()).containsExactly(Setting.WIDTH);
  }
}
