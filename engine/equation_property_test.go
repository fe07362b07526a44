package engine_test

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/engine"
)

// A drawn function has a text for the parser, and a value that owes nothing to the engine.
type drawn struct {
	text string
	at   func(point []*big.Rat) *big.Rat
}

func ratPower(x *big.Rat, k int) *big.Rat {
	if k < 0 {
		return ratPower(new(big.Rat).Inv(x), -k)
	}
	e := big.NewInt(int64(k))
	return new(big.Rat).SetFrac(new(big.Int).Exp(x.Num(), e, nil), new(big.Int).Exp(x.Denom(), e, nil))
}

// drawSum adds a few products of powers of the given functions, with small coefficients, so that much is special.
func drawSum(t *rapid.T, bases []drawn, low, high int, coefficients *rapid.Generator[int64]) drawn {
	type term struct {
		coefficient int64
		exponents   []int
	}
	terms, texts := make([]term, rapid.IntRange(1, 3).Draw(t, "terms")), []string{}
	for k := range terms {
		terms[k] = term{coefficients.Draw(t, "coefficient"), rapid.SliceOfN(rapid.IntRange(low, high), len(bases), len(bases)).Draw(t, "exponents")}
		text := fmt.Sprint(terms[k].coefficient)
		for j, base := range bases {
			text += fmt.Sprintf("*(%s)^%d", base.text, terms[k].exponents[j])
		}
		texts = append(texts, text)
	}
	return drawn{strings.Join(texts, " + "), func(point []*big.Rat) *big.Rat {
		sum := new(big.Rat)
		for _, term := range terms {
			product := big.NewRat(term.coefficient, 1)
			for j, base := range bases {
				product.Mul(product, ratPower(base.at(point), term.exponents[j]))
			}
			sum.Add(sum, product)
		}
		return sum
	}}
}

func parameter(j int) drawn {
	return drawn{string(rune('r' + j)), func(point []*big.Rat) *big.Rat { return point[j] }}
}

// drawBases returns what a map is a function of: its parameters, or for a curve also t² + t or the points of a circle.
func drawBases(t *rapid.T) (bases []drawn, parameters, degree int) {
	one := big.NewRat(1, 1)
	overNorm := func(x, u *big.Rat) *big.Rat { return new(big.Rat).Quo(x, new(big.Rat).Add(one, ratPower(u, 2))) }
	switch rapid.IntRange(0, 5).Draw(t, "shape") {
	case 0:
		return []drawn{parameter(0)}, 1, 6
	case 1:
		return []drawn{{"r^2 + r", func(p []*big.Rat) *big.Rat { return new(big.Rat).Add(p[0], ratPower(p[0], 2)) }}}, 1, 3
	case 2:
		return []drawn{
			{"cos r", func(p []*big.Rat) *big.Rat { return overNorm(new(big.Rat).Sub(one, ratPower(p[0], 2)), p[0]) }},
			{"sin r", func(p []*big.Rat) *big.Rat { return overNorm(new(big.Rat).Add(p[0], p[0]), p[0]) }},
		}, 1, 2
	case 3:
		return []drawn{parameter(0), parameter(1), parameter(2)}, 3, 1
	}
	return []drawn{parameter(0), parameter(1)}, 2, 2
}

// drawMap draws polynomial, Laurent and rational coordinates. Denominators are positive at the test's point.
func drawMap(t *rapid.T) (coordinates []drawn, text string) {
	bases, parameters, degree := drawBases(t)
	low, positive := -rapid.IntRange(0, 1).Draw(t, "Laurent"), rapid.Int64Range(1, 3)
	shared := drawSum(t, bases, 0, 1, positive)
	for i := range parameters + 1 {
		c := drawSum(t, bases, low, degree+low, rapid.Int64Range(-3, 3))
		if kind := rapid.IntRange(0, 3).Draw(t, "denominator"); kind >= 2 {
			num, den := c, shared
			if kind == 3 {
				den = drawSum(t, bases, 0, 1, positive)
			}
			c = drawn{"(" + num.text + ")/(" + den.text + ")", func(p []*big.Rat) *big.Rat { return new(big.Rat).Quo(num.at(p), den.at(p)) }}
		}
		coordinates, text = append(coordinates, c), text+fmt.Sprintf("x%d = %s\n", i+1, c.text)
	}
	return coordinates, text
}

func valueOf(p *engine.Polynomial, point []*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for _, term := range p.Terms() {
		product := new(big.Rat).SetInt(term.Coefficient)
		for i, e := range term.Exponents {
			product.Mul(product, ratPower(point[i], e))
		}
		sum.Add(sum, product)
	}
	return sum
}

func TestEquationsOfRandomMaps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		coordinates, text := drawMap(t)
		formulas, err := engine.ParseFormulas(text)
		if fault, ok := errors.AsType[*engine.InputError](err); ok && fault.Line == 0 {
			t.Skip("the image is no hypersurface")
		} else if err != nil {
			t.Fatal(err)
		}
		p, options := formulas.Parametrization, engine.EquationOptions{Limit: 300}
		equation := must(p.Implicitize(t.Context(), options))
		if equation.Polynomial == nil {
			t.Skip("too large for a quick test")
		}
		var point []*big.Rat
		for _, c := range coordinates {
			point = append(point, c.at([]*big.Rat{big.NewRat(37, 101), big.NewRat(59, 43), big.NewRat(71, 13)}))
		}
		if valueOf(equation.Polynomial, point).Sign() != 0 {
			t.Fatalf("%v does not vanish on %s", equation.Polynomial, text)
		}
		requireFit(t, equation)
		syntax := rapid.SampledFrom([]engine.Syntax{engine.SyntaxPlain, engine.SyntaxLaTeX, engine.SyntaxPython, engine.SyntaxMathematica}).Draw(t, "syntax")
		if claim := must(p.Check(t.Context(), equation.Polynomial.Text(syntax), options)); claim.Verdict != engine.VerdictEquation || claim.Outside != nil {
			t.Fatalf("the equation of %s, read back, is %+v", text, claim)
		}
	})
}

func requireFit(t *rapid.T, equation *engine.Equation) {
	content := new(big.Int)
	for _, term := range equation.Polynomial.Terms() {
		shifted := slices.Clone(term.Exponents)
		for i := range shifted {
			shifted[i] += equation.Shift[i]
		}
		if !slices.ContainsFunc(equation.Prediction.Monomials, func(m []int) bool { return slices.Equal(m, shifted) }) {
			t.Fatalf("%v, shifted by %v, is not predicted", term.Exponents, equation.Shift)
		}
		content.GCD(nil, nil, content, term.Coefficient)
	}
	if content.BitLen() != 1 {
		t.Fatalf("the coefficients share %v", content)
	}
}

// A curve whose coordinates have coprime degrees is covered once, and then its equation is the resultant.
func TestCurvesAgreeWithTheirResultants(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		degree, text := rapid.IntRange(2, 7).Draw(t, "degree"), ""
		for i, name := range []string{"x", "y"} {
			text += fmt.Sprintf("%s = t^%d + 4 + %s\n", name, degree+i, drawSum(t, []drawn{parameter(2)}, 1, degree-1, rapid.Int64Range(-1e6, 1e6)).text)
		}
		implicit, resultant := equationOf(t, text, engine.EquationOptions{}), equationOf(t, "eliminate t\n"+text, engine.EquationOptions{})
		requirePrints(t, text, implicit.Polynomial.String(), resultant.Polynomial.String())
	})
}
