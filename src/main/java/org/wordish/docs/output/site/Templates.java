package org.wordish.docs.output.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import freemarker.cache.StrongCacheStorage;
import freemarker.cache.TemplateLoader;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.SimpleObjectWrapper;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wordish.docs.base.diagnostics.InputException;
import org.wordish.docs.base.diagnostics.Location;
import org.wordish.docs.base.source.SourceFile;
import org.wordish.docs.base.text.Words;

/**
 * Fills FreeMarker templates, with escaping on. They see strings, numbers, lists and maps, and can
 * reach no Java class, so they cannot run a program or read a file.
 */
final class Templates {
  /** A template includes the built-in one that it replaces as "/default/NAME". */
  private static final String BUILT_IN = "default/";

  /**
   * It keeps what it has parsed, from the warm-up to the build, and from one preview to the next.
   */
  private static final Templates BUILT_IN_ALONE = new Templates(Map.of());

  private final Map<String, Path> overrides;
  private final Configuration engine = new Configuration(Configuration.VERSION_2_3_34);

  static Templates with(Map<String, Path> overrides) {
    return overrides.isEmpty() ? BUILT_IN_ALONE : new Templates(overrides);
  }

  private Templates(Map<String, Path> overrides) {
    this.overrides = overrides;
    engine.setTemplateLoader(new Loader());
    engine.setCacheStorage(new StrongCacheStorage());
    engine.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    engine.setLocalizedLookup(false);
    engine.setOutputFormat(HTMLOutputFormat.INSTANCE);
    engine.setObjectWrapper(new SimpleObjectWrapper(Configuration.VERSION_2_3_34));
    engine.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    engine.setAPIBuiltinEnabled(false);
    engine.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    engine.setLogTemplateExceptions(false);
    engine.setAttemptExceptionReporter((exception, environment) -> {});
    engine.setWrapUncheckedExceptions(true);
    engine.setLocale(Locale.US);
    engine.setTimeZone(TimeZone.getTimeZone("UTC"));
    engine.setNumberFormat("c");
    engine.setDefaultEncoding("UTF-8");
    engine.setOutputEncoding("UTF-8");
    new TreeSet<>(overrides.keySet()).forEach(this::template);
  }

  /** Loads the engine's classes, and parses the largest templates. */
  static void warmUp() {
    List.of("page.ftlh", "head.ftlh", "verification.ftlh").forEach(BUILT_IN_ALONE::template);
  }

  /** A value that templates print without escaping it. */
  static Object markup(String html) {
    try {
      return HTMLOutputFormat.INSTANCE.fromMarkup(html);
    } catch (TemplateException e) {
      throw new IllegalStateException(e);
    }
  }

  String fill(String name, Map<String, Object> values) {
    ByteArrayOutputStream filled = new ByteArrayOutputStream();
    try {
      fill(name, values, filled);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return filled.toString(UTF_8);
  }

  /** Throws an IOException only if the stream does. */
  void fill(String name, Map<String, Object> values, OutputStream out) throws IOException {
    Writer filled = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    try {
      template(name).process(values, filled);
      filled.flush();
    } catch (TemplateException e) {
      throw broken(name, e);
    } catch (StackOverflowError e) {
      String where = String.valueOf(new TreeSet<>(overrides.values()));
      throw new InputException(
          Location.named(where.substring(1, where.length() - 1)),
          "a template includes or calls itself without end; the built-in one is /default/NAME");
    }
  }

  private Template template(String name) {
    try {
      return engine.getTemplate(name);
    } catch (IOException e) {
      throw broken(name, e);
    }
  }

  private InputException broken(String name, Exception fault) {
    if (fault instanceof ParseException e) {
      return broken(e.getTemplateName(), e.getLineNumber(), e.getEditorMessage());
    } else if (fault instanceof TemplateException e && e.getLineNumber() != null) {
      return broken(e.getTemplateSourceName(), e.getLineNumber(), e.getMessageWithoutStackTop());
    }
    return broken(name, 1, String.valueOf(fault.getMessage()));
  }

  private InputException broken(String name, int line, String message) {
    Path file = overrides.get(name);
    // FreeMarker appends tips and a stack trace to its message, below a line of dashes.
    String text = Words.collapse(message.split("\n----", -1)[0]);
    return new InputException(
        Location.of(file == null ? name : file.toString(), line), "broken template: " + text);
  }

  /** Finds the author's template of a name, or else the built-in one. Its text stands for it. */
  private final class Loader implements TemplateLoader {
    @Override
    public @Nullable Object findTemplateSource(String name) {
      Path file = overrides.get(name);
      if (file != null) {
        return SourceFile.read(file, UTF_8).text();
      }
      String plain = name.startsWith(BUILT_IN) ? name.substring(BUILT_IN.length()) : name;
      return plain.endsWith(".ftlh") && !plain.contains("/") ? Resources.template(plain) : null;
    }

    @Override
    public long getLastModified(Object source) {
      return 0;
    }

    @Override
    public Reader getReader(Object source, String encoding) {
      return new StringReader(source.toString());
    }

    @Override
    public void closeTemplateSource(Object source) {}
  }
}
