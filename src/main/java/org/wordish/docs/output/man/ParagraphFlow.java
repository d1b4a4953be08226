package org.wordish.docs.output.man;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets paragraphs one below the other, and keeps track of how far they are indented. */
final class ParagraphFlow {
  static final int STEP = 4;

  /** What a terminal of 80 columns leaves between the margins of a manual page. */
  private static final int FULL_ROOM = 71;

  /** Deeper levels are not indented further, since their text would have no room. */
  private static final int LEAST_ROOM = 30;

  private final Roff roff;
  private int room = FULL_ROOM;

  /** Whether a heading or a tag was just written, which the next text follows with no gap. */
  private boolean afterTag;

  /** The indent of the open item, until a second block in it needs a margin of its own there. */
  private int itemIndent;

  private @Nullable String pendingHeading;
  private boolean hasHeading;

  ParagraphFlow(Roff roff) {
    this.roff = roff;
  }

  /** The columns that are left for text. */
  int room() {
    return room;
  }

  /** Whether a heading can stand here. It would end every indent. */
  boolean isAtMargin() {
    return room == FULL_ROOM;
  }

  /** Gives a heading to any text that comes before the next one. */
  void headingUnlessOneFollows(String title) {
    pendingHeading = title;
  }

  /** The macro is SH or SS. */
  void heading(String macro, String title) {
    // The first heading, in whichever language, is that of the name, unless we had to add it.
    roff.setInName(!hasHeading && !title.equals(ManPages.DESCRIPTION));
    hasHeading = true;
    pendingHeading = null;
    roff.request(macro);
    new StyledText().add(title, StyledText.ROMAN).fill(roff, room);
    afterTag = true;
  }

  void paragraph(StyledText text) {
    if (!text.isBlank()) {
      startBlock();
      text.fill(roff, room);
    }
  }

  /** A line directly below the one before. */
  void nextLine(StyledText text) {
    roff.request("br");
    text.fill(roff, room);
  }

  void code(StyledText text) {
    indented(
        () -> {
          startBlock();
          roff.request("nf");
          text.keepLines(roff);
          roff.request("fi");
        });
  }

  /** Starts a paragraph, or a block that the caller writes. */
  void startBlock() {
    writePendingHeading();
    if (!afterTag) {
      moveMarginIntoItem();
      roff.request("PP");
    }
    afterTag = false;
  }

  void indented(Runnable content) {
    writePendingHeading();
    int indent = fitting(STEP);
    moveMarginIntoItem();
    roff.request("RS", Integer.toString(indent));
    room -= indent;
    content.run();
    room += indent;
    roff.request("RE");
    afterTag = false;
  }

  /** An item of a list: its tags, each on a line, and its content at an indent. */
  void item(List<StyledText> tags, int wantedIndent, Runnable content) {
    writePendingHeading();
    int indent = fitting(wantedIndent);
    moveMarginIntoItem();
    for (int i = 0; i < tags.size(); i++) {
      roff.request(i == 0 ? "TP" : "TQ", Integer.toString(indent));
      tags.get(i).onOneLine().fill(roff, room);
    }
    afterTag = true;
    itemIndent = indent;
    room -= indent;
    content.run();
    room += indent;
    if (itemIndent == 0 && indent > 0) {
      roff.request("RE");
    }
    itemIndent = 0;
    afterTag = false;
  }

  private void writePendingHeading() {
    if (pendingHeading != null) {
      heading("SH", pendingHeading);
    }
  }

  private void moveMarginIntoItem() {
    if (itemIndent > 0) {
      roff.request("RS", Integer.toString(itemIndent));
      itemIndent = 0;
    }
  }

  private int fitting(int indent) {
    return room - indent < LEAST_ROOM ? 0 : indent;
  }
}
