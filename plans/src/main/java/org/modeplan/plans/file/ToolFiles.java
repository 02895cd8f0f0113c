package org.modeplan.plans.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Throwables;
import com.google.common.base.Utf8;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import org.modeplan.formats.FileException;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Note;
import org.modeplan.model.Place;
import org.modeplan.model.Remedy;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.common.NumberHelper;
import org.mpxj.mpp.MPPReader;
import org.mpxj.mpx.MPXReader;
import org.mpxj.primavera.PrimaveraPMFileReader;
import org.mpxj.primavera.PrimaveraXERFileReader;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/**
 * Tells the format and runs its reader. MPXJ's universal reader is not used: it unpacks archives,
 * writes temporary files and loads every other reader.
 */
public final class ToolFiles {
  /** The code page of Primavera's and MPX files, unless told otherwise. */
  public static final Charset WESTERN = Charset.forName("windows-1252");

  private static final String LIBRE_XML = "@@@@@@@@@@ProjectLibreSeparator_MSXML@@@@@@@@@@";

  /** MPX names its fields and units in the language of its author, and does not say which. */
  private static final List<String> MPX_LANGUAGES =
      List.of("en", "de", "fr", "es", "it", "pt", "sv", "ru", "zh");

  private static final String EXPORT =
      " modeplan reads .mpp, .mpx, .xer, .pod, .planner, .gan and the XML of MS Project and"
          + " Primavera. Export the plan as MS Project XML.";

  private final Source source;
  private final Notes notes = new Notes();

  private ToolFiles(Source source) {
    this.source = source;
  }

  /** Opens the file's project, or the one that the options name. */
  public static ToolPlan open(byte[] bytes, Source source) {
    try {
      ToolPlan plan = new ToolFiles(source).read(bytes);
      plan.file().getTasks().forEach(task -> completeDates(task, plan));
      numberResources(plan.file());
      for (Exception fault : plan.file().getIgnoredErrors()) {
        plan.notes().add("Values that could not be read were left out", quoted(fault));
      }
      return plan;
    } catch (FileException e) {
      throw e;
    } catch (MPXJException
        | IOException
        | ParserConfigurationException
        | SAXException
        | RuntimeException e) {
      throw damaged(e, source);
    } catch (StackOverflowError e) {
      throw source.error("The file is damaged: its parts are nested without end. Export it again.");
    }
  }

  /** MPXJ takes resources for equal if their row numbers are, which a file may lack or repeat. */
  private static void numberResources(ProjectFile file) {
    List<Integer> rows = file.getResources().stream().map(org.mpxj.Resource::getID).toList();
    if (rows.stream().filter(Objects::nonNull).distinct().count() < rows.size()) {
      int row = 0;
      for (org.mpxj.Resource resource : file.getResources()) {
        resource.setID(++row);
      }
    }
  }

  /** Some formats give progress as a percentage alone, or a finish as a day. */
  private static void completeDates(Task task, ToolPlan plan) {
    if (plan.minutes(task.getDuration()) > 0) {
      for (TaskField field : List.of(TaskField.FINISH, TaskField.ACTUAL_FINISH)) {
        if (task.get(field) instanceof LocalDateTime finish && plan.lacksTime(finish)) {
          task.set(field, plan.endOf(finish));
        }
      }
    }
    double done = plan.isPrimavera() ? 0 : NumberHelper.getDouble(task.getPercentageComplete());
    if (done >= 100 && task.getActualFinish() == null) {
      task.setActualFinish(task.getFinish());
    }
    if (task.getActualStart() == null && (done > 0 || task.getActualFinish() != null)) {
      task.setActualStart(task.getStart() != null ? task.getStart() : task.getActualFinish());
    }
  }

  private static String quoted(Throwable fault) {
    return Source.quote(Objects.requireNonNullElse(fault.getMessage(), "an unexpected value"));
  }

  private static FileException damaged(Exception fault, Source source) {
    if (String.valueOf(fault.getMessage()).contains(MPXJException.PASSWORD_PROTECTED)) {
      return source.error(
          "The file is protected by a password. Save a copy without one, or save it as XML.");
    }
    Throwable cause = Throwables.getRootCause(fault);
    Place place =
        cause instanceof SAXParseException xml ? Place.line(xml.getLineNumber()) : Place.NONE;
    String detail = cause instanceof NullPointerException ? "a part is missing" : quoted(cause);
    return source.error(
        place, "The file is damaged or cut short (" + detail + "). Save or export the plan again.");
  }

  private ToolPlan read(byte[] bytes)
      throws MPXJException, IOException, ParserConfigurationException, SAXException {
    String head = new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1);
    if (head.startsWith("\u00d0\u00cf")) {
      return plan(Tool.MS_PROJECT, List.of(mpp(bytes)));
    }
    if (head.startsWith("\u00ac\u00ed")) {
      return xml(new XmlText(insideProjectLibre(bytes), source));
    }
    String visible = CharMatcher.inRange('!', '~').retainFrom(head);
    if (visible.startsWith("ERMHDR")) {
      return xer(bytes, head);
    }
    if (visible.startsWith("MPX")) {
      return plan(Tool.MPX, List.of(mpx(bytes, head)));
    }
    if (visible.startsWith("<")) {
      return xml(new XmlText(bytes, source));
    }
    throw source.error("The file is damaged, or in a format that is not read." + EXPORT);
  }

  private static ProjectFile mpp(byte[] bytes) throws MPXJException {
    MPPReader reader = new MPPReader();
    reader.setReadPresentationData(false);
    return reader.read(new ByteArrayInputStream(bytes));
  }

  /** MPX names its own code page, which an editor that saved it as Unicode has not changed. */
  private ProjectFile mpx(byte[] bytes, String head) throws MPXJException {
    byte[] western = head.startsWith("MPX") ? bytes : Decoder.text(bytes, source).getBytes(WESTERN);
    MPXJException inEnglish = null;
    for (String language : MPX_LANGUAGES) {
      MPXReader reader = new MPXReader();
      reader.setLocale(Locale.forLanguageTag(language));
      try {
        return reader.read(new ByteArrayInputStream(western));
      } catch (MPXJException inAnother) {
        inEnglish = inEnglish == null ? inAnother : inEnglish;
      }
    }
    throw Objects.requireNonNull(inEnglish);
  }

  /** The serialised Java objects before the XML are never loaded. */
  private byte[] insideProjectLibre(byte[] bytes) {
    int at = Bytes.indexOf(bytes, LIBRE_XML.getBytes(ISO_8859_1));
    if (at < 0) {
      throw source.error(
          "The file is damaged, or older than ProjectLibre 1.5.5. Save it again, or as XML.");
    }
    return Arrays.copyOfRange(bytes, at + LIBRE_XML.length(), bytes.length);
  }

  /** Primavera writes its Windows' code page, with zeros and pasted UTF-8 in the notes. */
  private ToolPlan xer(byte[] bytes, String head) throws MPXJException {
    if (!head.startsWith("ERMHDR")) {
      return xer(Decoder.text(bytes, source));
    }
    Optional<Charset> named = source.options().encoding();
    Charset charset = named.orElse(Utf8.isWellFormed(bytes) ? UTF_8 : WESTERN);
    ToolPlan plan = xer(new String(bytes, charset).replace("\0", ""));
    Stream<String> names =
        plan.file().getTasks().stream().map(task -> String.valueOf(task.getName()));
    if (named.isEmpty()
        && charset.equals(WESTERN)
        && !names.allMatch(CharMatcher.ascii()::matchesAllOf)) {
      notes.add(
          Note.of(
              "The file was read as Windows-1252. If names look wrong, give ",
              Remedy.of("encoding"),
              "."));
    }
    return plan;
  }

  private ToolPlan xer(String text) throws MPXJException {
    XerTables xer = XerTables.of(text);
    if (!xer.text().contains("\n%E")) {
      throw source.error("The file is cut short: its last line, %E, is missing. Export it again.");
    }
    Census.primavera(xer, source);
    PrimaveraXERFileReader reader = new PrimaveraXERFileReader();
    reader.setCharset(UTF_8);
    List<ProjectFile> all = reader.readAll(new ByteArrayInputStream(xer.forMpxj().getBytes(UTF_8)));
    ToolPlan plan = plan(Tool.PRIMAVERA, all);
    noteLostLinks(plan, new PrimaveraRepairs(plan, all).mend(xer));
    return plan;
  }

  private ToolPlan xml(XmlText xml)
      throws MPXJException, IOException, ParserConfigurationException, SAXException {
    List<String> root = xml.root();
    if (root.get(0).equals("Project")) {
      Census.msProject(xml, source);
      ToolPlan plan = plan(Tool.MS_PROJECT, List.of(XmlRepairs.msProject(xml)));
      noteLostLinks(plan, xml.count("<PredecessorUID>"));

      return plan;
    }
    if (root.get(0).endsWith("BusinessObjects")) {
      Census.primavera(xml, source);
      List<ProjectFile> all = new PrimaveraPMFileReader().readAll(xml.stream());
      Set<ProjectFile> baselines = new HashSet<>();
      all.forEach(file -> baselines.addAll(file.getBaselines()));
      List<ProjectFile> current = all.stream().filter(file -> !baselines.contains(file)).toList();
      ToolPlan plan = plan(Tool.PRIMAVERA, current);
      String into = "<SuccessorProjectObjectId>" + plan.properties().getUniqueID() + "<";
      noteLostLinks(plan, new PrimaveraRepairs(plan, current).mend(xml, xml.count(into)));
      return plan;
    }
    Census.nested(xml, source);
    if (root.contains("mrproject-version")) {
      return plan(Tool.PLANNER, List.of(XmlRepairs.planner(xml)));
    }
    if (root.get(0).equals("project") && (root.contains("webLink") || root.contains("view-date"))) {
      return plan(Tool.GANTT_PROJECT, List.of(XmlRepairs.ganttProject(xml)));
    }
    throw source.error("This XML is no plan: it holds " + Source.quote(root.get(0)) + "." + EXPORT);
  }

  /** MPXJ drops a link to a task that is not there without a word. */
  private void noteLostLinks(ToolPlan plan, int listed) {
    int lost = listed - plan.file().getRelations().size();
    if (lost > 0) {
      notes.add(
          (lost == 1 ? "1 link was" : lost + " links were")
              + " left out, being repeated or leading outside this project.");
    }
  }

  private ToolPlan plan(Tool tool, List<ProjectFile> projects) {
    ProjectFile file = ProjectChoice.choose(projects, source);
    OwnIds.keepApart(file);
    return new ToolPlan(file, tool, notes);
  }
}
