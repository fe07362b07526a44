package engine_test

import (
	"errors"
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/engine"
)

func TestKnownResultants(t *testing.T) {
	for text, want := range map[string]string{
		// The paper's Examples 2, 3 and 4.
		"x; a2 x^2 + a1 x + a0; b1 x^2 + b0":                  "a0^2*b1^2 - 2*a0*a2*b0*b1 + a1^2*b0*b1 + a2^2*b0^2",
		"x, y; u0 + u1 x + u2 y; x^2 + y^2 - 4; x - y + 2":    "u0^2 - 2*u0*u1 + 2*u0*u2 - 4*u1*u2",
		"s, t; c00 - c01 s t; c10 - c11 s t^2; c20 - c21 s^2": "c00^4*c11^2*c21 - c01^4*c10^2*c20",
		// Parallel lines meet at infinity.
		"x, y; u0 + u1 x + u2 y; x + 2y - 1; x + 2y - 3": "2*u1 - u2",
		// Shared names, and expressions.
		"x; x^3 + p*x + q; 3*x^2 + p":   "4*p^3 + 27*q^2",
		"x; a*x^2 + b*x + c; 2*a*x + b": "4*a^2*c - a*b^2",
		"x; (a + b) x + c d; x/2 - e^2": "2*a*e^2 + 2*b*e^2 + c*d",
		"x; x + a/x; x - b":             "b^2 + a",
		// Numbers alone, and degenerate families.
		"x; x - 3; x^2 - 1":                      "8",
		"x; (x - 1)(x - a); (x - 1)(x - b)":      "0",
		"x; a x^2 + b; c x^4 + d":                "a^2*d + b^2*c",
		"x; a x^2; b + c x":                      "a",
		"x, y; a + b x; c + d x^2; e + f y + xy": "a^2*d + b^2*c",
		"x, y; a x; b y; c + d x + e y":          "1",
	} {
		requirePrints(t, text, equationOf(t, "eliminate "+text, engine.EquationOptions{}).Polynomial.String(), want)
	}
}

func TestGenericResultantsHaveTheirKnownLengths(t *testing.T) {
	names := func(stem string) func(i, j int) string {
		return func(i, j int) string { return fmt.Sprint(stem, i, "_", j) }
	}
	for text, want := range map[string]int{
		"x, y, z; a0 + a1 x + a2 y + a3 z; b0 + b1 x + b2 y + b3 z; c0 + c1 x + c2 y + c3 z; d0 + d1 x + d2 y + d3 z":          24,
		"x;" + genericUnivariate("a", 5) + ";" + genericUnivariate("b", 5):                                                     1696,
		"x, y;" + densePolynomial(1, names("a")) + ";" + densePolynomial(2, names("b")) + ";" + densePolynomial(2, names("c")): 234,
	} {
		equation := equationOf(t, "eliminate "+text, engine.EquationOptions{})
		points := must(equation.Prediction.Result.Polytope.CountLatticePoints(t.Context()))
		requirePrints(t, text, fmt.Sprint(len(equation.Polynomial.Terms()), len(equation.Prediction.Monomials)), fmt.Sprint(want, points))
	}
}

// A resultant is zero wherever the system has a root, and has the polytope of its supports.
func TestRandomResultantsVanishOnSystemsWithARoot(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		problem, values := engine.Problem{Variables: rapid.IntRange(1, 2).Draw(t, "n")}, []*big.Rat{}
		root, exponents := []*big.Rat{big.NewRat(2, 3), big.NewRat(-5, 7)}, rapid.Int64Range(-1, int64(5-2*problem.Variables))
		for range problem.Variables + 1 {
			support, sum := make(engine.Support, rapid.IntRange(2, 3).Draw(t, "points")), new(big.Rat)
			for j := range support {
				support[j] = engine.Point{Exponents: rapid.SliceOfN(exponents, problem.Variables, problem.Variables).Draw(t, "point"), Symbolic: true}
				monomial, value := big.NewRat(1, 1), big.NewRat(rapid.Int64Range(1, 99).Draw(t, "value"), 1)
				for k, e := range support[j].Exponents {
					monomial.Mul(monomial, ratPower(root[k], int(e)))
				}
				if j == len(support)-1 {
					value.Neg(value.Quo(sum, monomial))
				}
				sum, values = sum.Add(sum, monomial.Mul(monomial, value)), append(values, value)
			}
			problem.Supports = append(problem.Supports, support)
		}
		equation := must(must(engine.GenericSystem(problem)).Resultant(t.Context(), engine.EquationOptions{}))
		if p := equation.Polynomial; p.Degree() > 0 && valueOf(p, values).Sign() != 0 {
			t.Fatalf("%v is not zero at %v", p, values)
		}
		var support []engine.Vector
		for _, term := range equation.Polynomial.Terms() {
			support = append(support, nil)
			for _, e := range term.Exponents {
				support[len(support)-1] = append(support[len(support)-1], big.NewInt(int64(e)))
			}
		}
		requireSamePolytope(t, "the Newton polytope", must(engine.Hull(t.Context(), support)), equation.Prediction.Result.Polytope)
	})
}

func TestRootsThatMayNotCountAreMentioned(t *testing.T) {
	for text, want := range map[string]bool{"x, y; u + v x + w y; x^2 - y; y^2 - x": true, "x, y; u + v x + w y; x^2 + y^2 - 4; x - y + 2": false} {
		notes := strings.Join(equationOf(t, "eliminate "+text, engine.EquationOptions{}).Notes, " ")
		if strings.Contains(notes, "Polynomial 2 has no constant term") != want {
			t.Errorf("%s: got the notes %q", text, notes)
		}
	}
}

func TestSystemsNameTheirAxes(t *testing.T) {
	var names []string
	for _, axis := range must(engine.ParseFormulas("eliminate x\n2a x^2 + x + b c\n(1 - d) x + a")).System.Problem().Coordinates() {
		names = append(names, axis.Name)
	}
	requirePrints(t, "the axes", strings.Join(names, " "), "a c_{0,2} d c_{1,1}")
}

func TestGenericSystemNeedsEveryPointSymbolic(t *testing.T) {
	problem := must(engine.ParseFormulas("eliminate x\nx + a\nx + b")).System.Problem()
	if _, err := engine.GenericSystem(problem); !errors.As(err, new(*engine.ProblemError)) {
		t.Errorf("got %v", err)
	}
}
