package org.modeplan.cli.command;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.modeplan.app.option.Option;
import org.modeplan.app.plugin.Providers;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.TextTable;
import org.modeplan.model.Parameter;
import org.modeplan.results.JsonLine;
import tools.jackson.core.JsonGenerator;

/**
 * Shows the objectives, constraints and strategies that can be chosen, and where each came from.
 */
final class ListCommand extends Command {
  ListCommand() {
    super(
        "list",
        "Lists the objectives, constraints and strategies, and where each came from.",
        List.of(Option.PLUGINS, Option.FORMAT_WITHOUT_CSV));
  }

  @Override
  int run(Invocation call) {
    Format format = call.choice(Option.FORMAT_WITHOUT_CSV, List.of(Format.TABLE, Format.JSON));
    Providers providers = call.loadProviders();
    call.terminal().print(format == Format.JSON ? json(providers) : table(providers));
    for (Path library : providers.libraries()) {
      call.terminal()
          .note(
              library
                  + " declares no objective or strategy, nor a constraint, so it serves only as a library. A plugin names its classes in META-INF/services or its module-info.");
    }
    return ExitCode.OK;
  }

  private static String table(Providers providers) {
    TextTable table = new TextTable("<<<").row("Objective", "From", "Description");
    Consumer<Providers.Entry<?>> row =
        entry -> {
          table.row(entry.name(), entry.origin(), entry.description());
          for (Parameter parameter : entry.parameters()) {
            String need = parameter.defaultValue().map(it -> "default: " + it).orElse("required");
            table.row("  " + parameter, "", parameter.description() + " (" + need + ")");
          }
        };
    providers.objectives().forEach(row);
    bottlenecks(providers).forEach(row);
    if (!providers.constraints().isEmpty()) {
      table.row().row("Constraint", "From", "Description");
      providers.constraints().forEach(row);
    }
    table.row().row("Strategy", "From", "Description");
    providers.strategies().forEach(row);
    return table.toString();
  }

  private static String json(Providers providers) {
    JsonGenerator json = JsonLine.begin();
    add(json, "objectives", providers.objectives());
    add(json, "bottlenecks", bottlenecks(providers));
    add(json, "constraints", providers.constraints());
    add(json, "strategies", providers.strategies());
    return JsonLine.end(json);
  }

  private static List<Providers.Entry<String>> bottlenecks(Providers providers) {
    return providers.catalog().bottlenecks().entrySet().stream()
        .map(it -> new Providers.Entry<>("", it.getKey(), it.getValue(), null))
        .toList();
  }

  private static <T> void add(
      JsonGenerator json, String kind, Collection<Providers.Entry<T>> entries) {
    json.writeArrayPropertyStart(kind);
    for (Providers.Entry<T> entry : entries) {
      json.writeStartObject().writeStringProperty("name", entry.name());
      json.writeStringProperty("description", entry.description());
      json.writeStringProperty("from", entry.origin());
      if (!entry.parameters().isEmpty()) {
        json.writeArrayPropertyStart("parameters");
        entry.parameters().forEach(parameter -> add(json, parameter));
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void add(JsonGenerator json, Parameter parameter) {
    json.writeStartObject().writeStringProperty("name", parameter.name());
    json.writeStringProperty("description", parameter.description());
    json.writeStringProperty("type", parameter.isNumber() ? "number" : "text");
    if (!parameter.choices().isEmpty()) {
      JsonLine.writeTexts(json, "choices", parameter.choices());
    }
    Optional<String> fallback = parameter.defaultValue();
    if (fallback.isPresent() && parameter.isNumber()) {
      JsonLine.writeNumber(json, "default", Double.parseDouble(fallback.get()));
    } else {
      fallback.ifPresent(text -> json.writeStringProperty("default", text));
    }
    json.writeEndObject();
  }
}
