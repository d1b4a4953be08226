package org.wordish.docs.app.author.baseline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wordish.docs.app.author.baseline.Finding.Kind;
import org.wordish.docs.base.text.Counts;
import org.wordish.docs.base.text.Words;
import org.wordish.docs.verify.compare.Alignment;

/** Words the findings for a person, in a screenful. */
public final class FindingsText {
  private static final int MOST_ROT = 12;
  private static final int MOST_GROUPS = 10;
  private static final int MOST_NAMES = 6;

  private FindingsText() {}

  public static List<String> of(List<Finding> findings) {
    List<String> lines = new ArrayList<>();
    List<Finding> rot =
        findings.stream()
            .filter(Finding::isLikelyRot)
            .sorted(Comparator.comparingDouble(finding -> -finding.weight()))
            .toList();
    if (!rot.isEmpty()) {
      lines.addAll(
          List.of(
              "",
              "Likely rot, with the best evidence first (\"check --no-baseline FILE:LINE\" shows one in full):"));
      rot.stream()
          .limit(MOST_ROT)
          .forEach(
              one ->
                  lines.add(
                      "  "
                          + one.result().command().position()
                          + ": "
                          + Words.quote(one.result().command().headline())
                          + ": "
                          + evidence(one)));
    }
    if (rot.size() > MOST_ROT) {
      lines.add(
          "  and "
              + (rot.size() - MOST_ROT)
              + " more, which the baseline marks with \"likely_rot\"");
    }
    Map<List<Object>, List<Finding>> byMessage = new LinkedHashMap<>();
    findings.stream()
        .filter(finding -> !finding.isLikelyRot())
        .forEach(one -> byMessage.computeIfAbsent(groupOf(one), key -> new ArrayList<>()).add(one));
    List<List<Finding>> groups =
        byMessage.values().stream()
            .sorted(Comparator.comparingInt(group -> -group.size()))
            .toList();
    if (!groups.isEmpty()) {
      lines.addAll(List.of("", "The other failures, and what would unlock them:"));
      groups.stream()
          .limit(MOST_GROUPS)
          .forEach(
              group ->
                  lines.add(
                      "  "
                          + group.size()
                          + " ("
                          + (group.size() > 1 ? "first " : "")
                          + group.get(0).result().command().position()
                          + ") "
                          + remedy(group)));
    }
    if (groups.size() > MOST_GROUPS) {
      lines.add(
          "  "
              + groups.stream().skip(MOST_GROUPS).mapToInt(List::size).sum()
              + " with other messages");
    }
    return lines;
  }

  private static String evidence(Finding finding) {
    if (finding.kind() == Kind.REFUSED) {
      return "it says " + Words.quote(finding.subject());
    }
    List<Alignment.Entry> diff = Nearness.nearestDiff(finding.result());
    Optional<String> shown = firstOnlyIn(Alignment.Kind.REMOVED, diff);
    Optional<String> printed = firstOnlyIn(Alignment.Kind.ADDED, diff);

    if (shown.isEmpty() && printed.isEmpty()) {
      return "it prints a line more or less often than the page has it";
    }
    return shown.map(line -> "the page has " + line).orElse("the page lacks a line")
        + printed.map(line -> ", and it prints " + line).orElse(", which it does not print");
  }

  /** A line that has only moved is on both sides. */
  private static Optional<String> firstOnlyIn(Alignment.Kind kind, List<Alignment.Entry> diff) {
    Set<String> others =
        diff.stream()
            .filter(entry -> entry.kind() != kind && entry.kind() != Alignment.Kind.SAME)
            .map(Alignment.Entry::text)
            .collect(Collectors.toSet());
    return diff.stream()
        .filter(
            entry ->
                entry.kind() == kind && !entry.text().isBlank() && !others.contains(entry.text()))
        .findFirst()
        .map(entry -> Words.quote(entry.text()));
  }

  /** Messages that differ only in a name or a number are one. */
  private static List<Object> groupOf(Finding finding) {
    boolean byMessage = finding.kind() == Kind.ERROR || finding.kind() == Kind.MISSING_FILE;
    String message =
        finding
            .subject()
            .replaceFirst("(?i).*(no such file or directory).*", "$1")
            .replaceAll("'[^']*'|\"[^\"]*\"|`[^`]*`|‘[^’]*’|\\S*[\\d/.]\\S*", "…");
    return List.of(finding.kind(), byMessage ? message.toLowerCase(Locale.ROOT) : "");
  }

  private static String remedy(List<Finding> group) {
    Finding first = group.get(0);
    return switch (first.kind()) {
      case PLACEHOLDER -> "with a placeholder: the setting placeholders can give it a value";
      case MISSING_PROGRAM ->
          "with a program that is not installed"
              + commonest(group, Finding::subject)
              + ": install it";
      case NETWORK ->
          "with no network"
              + commonest(group, FindingsText::programOf)
              + ": sandbox_network = true, or a set-up that brings what is downloaded";
      case ROOT ->
          "with no right to write there"
              + commonest(group, FindingsText::programOf)
              + ": sandbox_folders, or a container as --shell";
      case INPUT ->
          "waiting for a person"
              + commonest(group, FindingsText::programOf)
              + ": answers, or repl_prompts";
      case TIMEOUT ->
          "not ending in time" + commonest(group, FindingsText::programOf) + ": a longer timeout";
      case SERVER ->
          "starting a server" + commonest(group, FindingsText::programOf) + ": background";
      case MISSING_FILE -> Words.quote(first.subject()) + ": a rule's file, files or setup";
      case ERROR -> Words.quote(first.subject()) + ": a set-up that makes what it lacks";
      case VARIES ->
          "with output that depends on the run or the machine: volatile, unordered, or \"...\" on the page";
      case FAR, REFUSED, NEAR ->
          "with output far from the page's: a set-up for what the page takes for granted";
    };
  }

  private static String programOf(Finding finding) {
    return CommandWords.first(finding.result().command().text()).stream().findFirst().orElse("");
  }

  private static String commonest(List<Finding> group, Function<Finding, String> name) {
    List<String> names =
        Counts.commonestFirst(
            group.stream().map(name).filter(one -> one.matches("\\S{1,40}( \\S{1,20})?")));
    return names.isEmpty()
        ? ""
        : " ("
            + String.join(", ", names.subList(0, Math.min(MOST_NAMES, names.size())))
            + (names.size() > MOST_NAMES ? ", …)" : ")");
  }
}
