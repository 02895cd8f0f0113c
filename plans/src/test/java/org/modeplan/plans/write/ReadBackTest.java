package org.modeplan.plans.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.text.Source;
import org.modeplan.plans.file.ToolFiles;
import org.modeplan.plans.file.ToolPlan;

/** A written plan that does not read as it was meant is never handed over. */
class ReadBackTest {
  private static final String PLAN =
      """
      <Project xmlns="http://schemas.microsoft.com/project"><Tasks><Task>
      <UID>5</UID><ID>1</ID><Name>Paint</Name><OutlineLevel>1</OutlineLevel>
      <Start>2027-03-01T08:00:00</Start><Finish>2027-03-02T17:00:00</Finish>
      <Duration>PT16H0M0S</Duration></Task></Tasks></Project>
      """;

  @ParameterizedTest
  @CsvSource({
    "</Tasks>, </Task>, it could not be opened",
    "<UID>5, <UID>6, it lacked 5 \"Paint\"",
    "01T08:00, 01T08:01, the start of 5 \"Paint\" was not 2027-03-01 08:00",
    "02T17:00, 03T17:00, the finish of 5 \"Paint\" was not 2027-03-02 17:00"
  })
  void refusesACopyThatDiffers(String right, String wrong, String fault) {
    Source target = new Source(Path.of("copy.xml"), warning -> {});
    ToolPlan meant = ToolFiles.open(PLAN.getBytes(UTF_8), target);
    new ReadBack(PLAN.getBytes(UTF_8), meant, false, ReadOptions.DEFAULT, target).checkDates();

    byte[] damaged = PLAN.replace(right, wrong).getBytes(UTF_8);
    FileException refusal =
        assertThrows(
            FileException.class,
            () -> new ReadBack(damaged, meant, false, ReadOptions.DEFAULT, target).checkDates());
    assertTrue(refusal.problem().startsWith("Nothing was written"), refusal::problem);
    assertTrue(refusal.problem().contains(fault), refusal::problem);
  }
}
