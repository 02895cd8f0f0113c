package org.modeplan.search.resume;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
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
      Map<String, Map<String, Integer>> team = schedule.assigned(entry.activity());
      out.writeInt(team.values().stream().mapToInt(Map::size).sum());
      for (Map.Entry<String, Map<String, Integer>> role : team.entrySet()) {
        for (Map.Entry<String, Integer> people : role.getValue().entrySet()) {
          out.writeUTF(role.getKey());
          out.writeUTF(people.getKey());
          out.writeInt(people.getValue());
        }
      }
    }
  }

  static Schedule read(DataInput in) throws IOException {
    Schedule.Builder schedule = Schedule.builder().completion(in.readInt());
    for (int left = in.readInt(); left > 0; left--) {
      String activity = in.readUTF();
      schedule.add(activity, in.readUTF(), in.readInt(), in.readInt());
      Map<String, Map<String, Integer>> team = new LinkedHashMap<>();
      for (int seats = in.readInt(); seats > 0; seats--) {
        team.computeIfAbsent(in.readUTF(), skill -> new LinkedHashMap<>())
            .put(in.readUTF(), in.readInt());
      }
      schedule.assign(activity, team);
    }
    return schedule.build();
  }
}
