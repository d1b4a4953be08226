package org.wordish.docs.sphinx.project;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wordish.docs.base.text.Words;

/**
 * Writes TeX as plain text, for the places where a title has no markup: "π r²" for {@code \pi r^2}.
 */
final class PlainFormula {
  private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[a-zA-Z]+|\\\\?.");

  /** Commands, each with what it shows. Any other shows its name, which suits {@code \log}. */
  private static final Map<String, String> SIGNS =
      pairs(
          """
      alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι
      kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ
      omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω
      sum ∑ prod ∏ int ∫ oint ∮ partial ∂ nabla ∇ infty ∞ ell ℓ hbar ℏ aleph ℵ emptyset ∅ prime ′
      times × cdot · div ÷ pm ± mp ∓ circ ∘ ast ∗ star ⋆ oplus ⊕ otimes ⊗ dagger † top ⊤ perp ⊥
      le ≤ leq ≤ ge ≥ geq ≥ ne ≠ neq ≠ ll ≪ gg ≫ approx ≈ sim ∼ simeq ≃ equiv ≡ propto ∝ mid |
      in ∈ notin ∉ subset ⊂ subseteq ⊆ supset ⊃ cup ∪ cap ∩ setminus ∖ forall ∀ exists ∃ neg ¬
      land ∧ wedge ∧ lor ∨ vee ∨ to → rightarrow → leftarrow ← Rightarrow ⇒ iff ⇔ mapsto ↦
      ldots … dots … cdots ⋯ langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ | ‖
      """);

  private static final Map<String, String> ACCENTS =
      pairs(
          "hat \u0302 widehat \u0302 tilde \u0303 bar \u0304 overline \u0305 dot \u0307 ddot \u0308 vec \u20d7");
  private static final Map<String, String> DOUBLE_STRUCK = pairs("C ℂ N ℕ P ℙ Q ℚ R ℝ Z ℤ");
  private static final Map<String, String> RAISED =
      pairs("0 ⁰ 1 ¹ 2 ² 3 ³ 4 ⁴ 5 ⁵ 6 ⁶ 7 ⁷ 8 ⁸ 9 ⁹ + ⁺ - ⁻ i ⁱ k ᵏ n ⁿ x ˣ T ᵀ ∘ ° ′ ′");
  private static final Map<String, String> LOWERED =
      pairs("0 ₀ 1 ₁ 2 ₂ 3 ₃ 4 ₄ 5 ₅ 6 ₆ 7 ₇ 8 ₈ 9 ₉ + ₊ - ₋ i ᵢ j ⱼ k ₖ n ₙ p ₚ t ₜ x ₓ");

  /** They choose a font or a size. */
  private static final Pattern UNSEEN =
      Pattern.compile(
          "(math|text)[a-z]*|operatorname|mbox|boldsymbol|bm|rm|bf|it|left|right|[bB]igg?[lr]?|displaystyle|limits|!");

  private static final int DEEPEST = 50;

  private final Iterator<String> tokens;
  private int depth;

  private PlainFormula(String tex) {
    tokens = TOKEN.matcher(tex).results().map(MatchResult::group).iterator();
  }

  static String of(String tex) {
    PlainFormula formula = new PlainFormula(tex);
    StringBuilder text = new StringBuilder();
    while (formula.tokens.hasNext()) {
      text.append(formula.group());
    }
    return Words.collapse(text.toString());
  }

  /** Up to the closing brace. */
  private String group() {
    StringBuilder text = new StringBuilder();
    while (tokens.hasNext()) {
      String token = tokens.next();
      if (token.equals("}")) {
        break;
      }
      text.append(shown(token));
    }
    return text.toString();
  }

  private String argument() {
    while (tokens.hasNext()) {
      String text = shown(tokens.next());
      if (!text.isBlank()) {
        return text.strip();
      }
    }
    return "";
  }

  private String shown(String token) {
    if (depth == DEEPEST) {
      return token;
    }
    depth++;
    String text =
        switch (token) {
          case "{" -> group();
          case "^" -> shifted(token, RAISED);
          case "_" -> shifted(token, LOWERED);
          case "~", "&", "\\,", "\\;", "\\:", "\\\\", "\\quad", "\\qquad" -> " ";
          case "\\frac", "\\dfrac", "\\tfrac" ->
              bracketed(argument()) + "/" + bracketed(argument());
          case "\\binom" -> "C(" + argument() + ", " + argument() + ")";
          case "\\sqrt" -> root();
          case "\\mathbb" -> doubleStruck(argument());
          default -> token.startsWith("\\") ? command(token.substring(1)) : token;
        };
    depth--;
    return text;
  }

  private String command(String name) {
    if (ACCENTS.containsKey(name)) {
      return argument() + ACCENTS.get(name);
    }
    return UNSEEN.matcher(name).matches() ? "" : SIGNS.getOrDefault(name, name);
  }

  private String root() {
    String first = argument();
    if (!first.equals("[")) {
      return "√" + bracketed(first);
    }
    StringBuilder degree = new StringBuilder();
    for (String part = argument(); !part.isEmpty() && !part.equals("]"); part = argument()) {
      degree.append(RAISED.getOrDefault(part, part));
    }
    return degree + "√" + bracketed(argument());
  }

  private String shifted(String sign, Map<String, String> forms) {
    String text = argument();
    List<String> characters = text.codePoints().mapToObj(Character::toString).toList();
    return forms.keySet().containsAll(characters)
        ? characters.stream().map(forms::get).collect(Collectors.joining())
        : sign + bracketed(text);
  }

  private static String doubleStruck(String letter) {
    return DOUBLE_STRUCK.getOrDefault(letter, letter);
  }

  private static String bracketed(String text) {
    return text.matches("\\d+|.?") ? text : "(" + text + ")";
  }

  private static Map<String, String> pairs(String words) {
    Map<String, String> pairs = new HashMap<>();
    for (Iterator<String> all = Words.of(words).iterator(); all.hasNext(); ) {
      pairs.put(all.next(), all.next());
    }
    return pairs;
  }
}
