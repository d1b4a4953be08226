package org.wordish.docs.verify.transcript;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.verify.dialect.Dialect;

/**
 * The options of a command, or one layer of them: the settings, a rule, a block's options or a
 * hint. A layer may also turn off what those below it turned on. Immutable.
 */
public final class Options {
  public static final Options NONE =
      new Options(new EnumMap<>(Option.class), EnumSet.noneOf(Option.class));

  private final EnumMap<Option, OptionValue> values;
  private final EnumSet<Option> turnedOff;

  private Options(EnumMap<Option, OptionValue> values, EnumSet<Option> turnedOff) {
    this.values = values;
    this.turnedOff = turnedOff;
  }

  /** This layer with a value, in place of any that it had. Null turns the option off. */
  public Options with(Option option, @Nullable OptionValue value) {
    Options changed = without(option);
    if (value == null) {
      changed.turnedOff.add(option);
    } else {
      changed.values.put(option, value);
    }
    return changed;
  }

  public Options with(Option flag) {
    return with(flag, OptionValue.Flag.ON);
  }

  public Options with(MatchMode mode) {
    return with(Option.MATCH, new OptionValue.Mode(mode, mode.name().toLowerCase(Locale.ROOT)));
  }

  public Options withKinds(List<VolatileKind> kinds) {
    return kinds.isEmpty()
        ? without(Option.VOLATILE)
        : with(Option.VOLATILE, OptionValue.Kinds.of(kinds));
  }

  /** Without a word on this option. */
  public Options without(Option option) {
    Options changed = new Options(new EnumMap<>(values), turnedOff.clone());
    changed.values.remove(option);
    changed.turnedOff.remove(option);
    return changed;
  }

  /** As a layer that takes the option away from those below it. */
  public Options turningOff(Option option) {
    return with(option, null);
  }

  /**
   * This layer with what an author has written beside the rest of it.
   *
   * @throws IllegalArgumentException if the two contradict each other
   */
  public Options beside(Options more) {
    for (Option option : Option.values()) {
      boolean twice = mentions(option) && more.mentions(option) && !option.type().addsUp();
      boolean same =
          option.type() == OptionType.FLAG
              ? has(option) == more.has(option)
              : text(option).equals(more.text(option));
      if (twice && !same) {
        throw new IllegalArgumentException(option.key() + " is given twice, with two values");
      }
    }
    if ((has(Option.CAN_ABORT) && more.has(Option.RETURNCODE))
        || (has(Option.RETURNCODE) && more.has(Option.CAN_ABORT))) {
      throw new IllegalArgumentException("give can_abort or returncode, not both");
    }
    return more.over(this);
  }

  /** This layer on top of others. Samples, volatile kinds and answers add up. */
  public Options over(Options below) {
    if (values.isEmpty() && turnedOff.isEmpty()) {
      return below;
    }
    Options both = new Options(new EnumMap<>(below.values), below.turnedOff.clone());
    both.values.keySet().removeAll(turnedOff);
    both.turnedOff.addAll(turnedOff);
    if (has(Option.CAN_ABORT) || has(Option.RETURNCODE)) {
      both.values.remove(Option.CAN_ABORT);
      both.values.remove(Option.RETURNCODE);
    }
    for (Map.Entry<Option, OptionValue> entry : values.entrySet()) {
      OptionValue old = both.values.get(entry.getKey());
      both.values.put(entry.getKey(), old == null ? entry.getValue() : entry.getValue().over(old));
      both.turnedOff.remove(entry.getKey());
    }
    return both;
  }

  public boolean has(Option option) {
    return values.containsKey(option);
  }

  public boolean turnsOff(Option option) {
    return turnedOff.contains(option);
  }

  private boolean mentions(Option option) {
    return has(option) || turnsOff(option);
  }

  /** As it was written; empty if the option is not given. */
  public String text(Option option) {
    OptionValue value = values.get(option);
    return value == null ? "" : value.stored();
  }

  public List<String> samples() {
    return values.get(Option.CAPTURE) instanceof OptionValue.SampleList list
        ? list.samples()
        : List.of();
  }

  public List<String> requiredPrograms() {
    return values.get(Option.REQUIRES) instanceof OptionValue.Programs programs
        ? programs.names()
        : List.of();
  }

  public Map<String, List<String>> answers() {
    return values.get(Option.ANSWERS) instanceof OptionValue.Answers answers
        ? answers.byQuestion()
        : Map.of();
  }

  public double seconds(Option option, double absent) {
    return values.get(option) instanceof OptionValue.Amount amount ? amount.value() : absent;
  }

  public MatchMode match() {
    return values.get(Option.MATCH) instanceof OptionValue.Mode given
        ? given.mode()
        : MatchMode.ELLIPSIS;
  }

  /** The one dialect that it is for; null if it is for any. */
  public @Nullable Dialect onlyIn() {
    return has(Option.ONLY_IN) ? Dialect.named(text(Option.ONLY_IN)) : null;
  }

  public List<VolatileKind> volatileKinds() {
    return values.get(Option.VOLATILE) instanceof OptionValue.Kinds given
        ? given.kinds()
        : List.of();
  }

  /** The exit status that is asked for, unless {@link Option#CAN_ABORT} accepts any. */
  public int wantedStatus() {
    return values.get(Option.RETURNCODE) instanceof OptionValue.Amount status
        ? (int) status.value()
        : 0;
  }

  public boolean accepts(int status) {
    return has(Option.CAN_ABORT) || status == wantedStatus();
  }

  /** Each option that is given, by its name, in the form that fingerprints hold. */
  public SortedMap<String, String> stored() {
    SortedMap<String, String> byName = new TreeMap<>();
    values.forEach((option, value) -> byName.put(option.name(), value.stored()));
    return byName;
  }
}
