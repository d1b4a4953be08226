package org.wordish.docs.base.config;

import java.util.List;
import java.util.stream.Stream;
import org.wordish.docs.base.text.Glob;
import org.wordish.docs.base.text.Words;

/** The names of Sphinx's settings. */
public final class SphinxSettings {
  /** Those that have their effect here, though a build reads some only if a page calls for it. */
  private static final List<String> WITH_EFFECT =
      Words.of(
          """
      add_function_parentheses add_module_names author autosectionlabel_* copyright default_role
      exclude_patterns extensions extlinks highlight_language html_baseurl html_css_files
      html_extra_path html_favicon html_js_files html_logo html_secnumber_suffix html_short_title
      html_show_copyright html_static_path html_title html_use_index intersphinx_disabled_reftypes
      intersphinx_mapping intersphinx_timeout issues_* keep_warnings language man_make_section_directory
      man_pages man_show_urls manpages_url master_doc math_eqref_format math_number_all math_numfig
      mathjax*_config mathjax_path modindex_common_prefix myst_fence_as_directive myst_substitutions
      myst_title_to_header myst_url_schemes needs_sphinx nitpick* notfound_context notfound_urls_prefix
      numfig* primary_domain project project_copyright redirect_html_template_file redirects release
      root_doc show_authors sitemap_excludes sitemap_filename sitemap_url_scheme smartquotes*
      suppress_warnings tags templates_path tls_cacerts toc_object_entries* today today_fmt todo_emit_warnings
      todo_include_todos trim_footnote_reference_space version wordish_*
      """);

  private static final List<String> OTHERS =
      Words.of(
          """
      epub_* highlight_* html_* include_patterns intersphinx_* latex_* linkcheck_* man_* mermaid_* myst_*
      notfound_* pygments_* rst_epilog rst_prolog source_encoding source_suffix texinfo_* tls_* user_agent
      """);

  private SphinxSettings() {}

  public static boolean hasEffect(String name) {
    return Glob.matchesAny(WITH_EFFECT, name);
  }

  static boolean has(String name) {
    return !name.startsWith(WordishSetting.PREFIX)
        && (hasEffect(name) || Glob.matchesAny(OTHERS, name));
  }

  /** Each is a name, or a glob with stars. */
  public static List<String> patterns() {
    return Stream.concat(WITH_EFFECT.stream(), OTHERS.stream())
        .filter(name -> !name.startsWith(WordishSetting.PREFIX))
        .toList();
  }

  /** The names that a misspelt one may be near. */
  static List<String> names() {
    return patterns().stream().filter(name -> !Glob.isPattern(name)).toList();
  }
}
