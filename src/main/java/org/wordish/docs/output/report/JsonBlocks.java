package org.wordish.docs.output.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.IdentityHashMap;
import org.wordish.docs.verify.article.BlockRole;
import org.wordish.docs.verify.article.CodeBlock;
import org.wordish.docs.verify.article.Examples;
import org.wordish.docs.verify.results.Results;
import org.wordish.docs.verify.results.Status;

/** Writes the list of shell blocks in a JSON report, for tools that mark them in the sources. */
final class JsonBlocks {
  private JsonBlocks() {}

  static void write(Results results, JsonGenerator json) throws IOException {
    IdentityHashMap<CodeBlock, BlockView> views = BlockView.byCode(results);
    json.writeArrayFieldStart("blocks");
    for (Examples.WithRole block : results.blocks()) {
      BlockView view = views.get(block.code());
      if (view != null && !view.block().isFile()) {
        write(block.code(), view.status(), view.isPartial(), view.isHidden(), json);
      } else if (block.role() instanceof BlockRole.NotRun shown
          && shown.unread() != null
          && shown.unread().isShell()) {
        write(block.code(), Status.IGNORED, false, false, json);
      }
    }
    json.writeEndArray();
  }

  private static void write(
      CodeBlock code, Status status, boolean partial, boolean hidden, JsonGenerator json)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("source", code.position().file().name());
    json.writeNumberField("line", code.position().line());
    json.writeNumberField("end_line", code.form().lastLine());
    json.writeStringField("status", status.word());
    json.writeBooleanField("partial", partial);
    json.writeBooleanField("hidden", hidden);
    json.writeEndObject();
  }
}
