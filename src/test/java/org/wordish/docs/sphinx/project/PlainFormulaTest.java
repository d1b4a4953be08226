package org.wordish.docs.sphinx.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainFormulaTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      \\pi r^2                              | π r²
      e^{i\\pi} + x_{n-1}                   | e^(iπ) + xₙ₋₁
      \\mathcal{O}\\left(n \\log n\\right)  | O(n log n)
      \\frac{a + b}{10} \\le \\frac12       | (a + b)/10 ≤ 1/2
      \\sqrt{2} \\in \\mathbb{R}^n          | √2 ∈ ℝⁿ
      \\sqrt[3]{x y}                        | ³√(x y)
      \\{\\text{a set}\\}\\,\\unknown       | {a set} unknown
      }a{b^                                 | ab
      """)
  void readsAsTheFormulaDoes(String tex, String plain) {
    assertEquals(plain, PlainFormula.of(tex));
  }

  @Test
  void anyDepthOfBracesIsRead() {
    assertTrue(PlainFormula.of("{".repeat(100_000) + "x").endsWith("x"));
  }
}
