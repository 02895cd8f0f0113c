package org.modeplan.search.resume;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.modeplan.model.Schedule;

/** A schedule in a checkpoint, for a search that has no problem to number it by. */
final class ScheduleBytes {
  private ScheduleBytes() {}

  static void write(Schedule schedule, DataOutput out) throws IOException {
    out.writeInt(schedule.completion());
    out.writeInt(schedule.entries().size());
    for (Schedule.Entry entry : schedule.entries()) {
      out.writeUTF(entry.activity());
      out.writeUTF(entry.mode());
      out.writeInt(entry.start());
      out.writeInt(entry.finish());
    }
  }

  static Schedule read(DataInput in) throws IOException {
    Schedule.Builder schedule = Schedule.builder().completion(in.readInt());
    for (int left = in.readInt(); left > 0; left--) {
      schedule.add(in.readUTF(), in.readUTF(), in.readInt(), in.readInt());
    }
    return schedule.build();
  }
}
