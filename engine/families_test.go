package engine_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/engine"
)

// The paper's bicubic surface, with the constant terms symbolic.
const bicubicSupports = "*0,0 0,1 1,0 0,2 2,0 0,3 3,0 | *0,0 0,1 1,0 2,0 0,3 3,0 | " +
	"*0,0 0,1 1,0 0,2 1,1 2,0 1,2 2,1 1,3 2,2 3,1 2,3 3,2 3,3"

// A tester is a test, a benchmark or one case of a property.
type tester interface {
	rapid.TB
	Context() context.Context
}

// typed reads supports between bars, with a star on each symbolic point. If none has one, all are symbolic.
func typed(text string) engine.Problem {
	var problem engine.Problem
	for field := range strings.SplitSeq(text, "|") {
		var support engine.Support
		for _, word := range strings.Fields(field) {
			point := engine.Point{Symbolic: word[0] == '*' || !strings.Contains(text, "*")}
			for number := range strings.SplitSeq(strings.TrimPrefix(word, "*"), ",") {
				exponent, _ := strconv.ParseInt(number, 10, 64)
				point.Exponents = append(point.Exponents, exponent)
			}
			support, problem.Variables = append(support, point), len(point.Exponents)
		}
		problem.Supports = append(problem.Supports, support)
	}
	return problem
}

func ofKind(kind engine.Kind, problem engine.Problem) engine.Problem {
	problem.Kind = kind
	return problem
}

// seededFamily has random supports in a cube, with the first point of each symbolic.
func seededFamily(variables, pointsEach int, side int64, seed uint64) engine.Problem {
	random, problem := rand.New(rand.NewPCG(seed, 0)), engine.Problem{Variables: variables}
	for range variables + 1 {
		support := make(engine.Support, pointsEach)
		for j := range support {
			support[j].Symbolic = j == 0
			for range variables {
				support[j].Exponents = append(support[j].Exponents, random.Int64N(side+1))
			}
		}
		problem.Supports = append(problem.Supports, support)
	}
	return problem
}

// tiedFamily draws from a grid so small that collinear points, repeats and degenerate families are the rule.
func tiedFamily(t *rapid.T) engine.Problem {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	problem := engine.Problem{Variables: rapid.IntRange(1, 3).Draw(t, "n")}
	side, share := 2+random.Int64N(3), 0.3+0.7*random.Float64()
	for range problem.Variables + 1 {
		size := 2 + random.IntN(5-problem.Variables)
		if random.IntN(12) == 0 {
			size = 1
		}
		support := make(engine.Support, size)
		for j := range support {
			support[j].Symbolic = random.Float64() < share
			for range problem.Variables {
				support[j].Exponents = append(support[j].Exponents, random.Int64N(side)-1)
			}
		}
		problem.Supports = append(problem.Supports, support)
	}
	t.Logf("family %v", problem.Supports)
	return problem
}

func eachPoint(problem engine.Problem, change func(support int, point *engine.Point)) engine.Problem {
	problem = problem.Clone()
	for i, support := range problem.Supports {
		for j := range support {
			change(i, &support[j])
		}
	}
	return problem
}

// must unwraps a call that cannot fail on good input. Both testing and rapid report the panic.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func computed(t tester, problem engine.Problem, options engine.Options) *engine.Result {
	t.Helper()
	result, err := engine.Compute(t.Context(), problem, options)
	if err != nil {
		t.Fatalf("Compute: %v", err)
	}
	return result
}

func describePolytope(p *engine.Polytope) string {
	incidences := make([][]int, len(p.Facets()))
	for f := range incidences {
		incidences[f] = p.FacetVertices(f)
	}
	return fmt.Sprint(p.Vertices(), p.Facets(), p.Equations(), incidences)
}

func requireSamePolytope(t tester, what string, got, want *engine.Polytope) {
	t.Helper()
	if describePolytope(got) != describePolytope(want) {
		t.Fatalf("%s:\n got %.600s\nwant %.600s", what, describePolytope(got), describePolytope(want))
	}
}

func requirePrints(t tester, what, got, want string) {
	t.Helper()
	if got != want {
		t.Fatalf("%s = %s, want %s", what, got, want)
	}
}

func vectorOf(entries ...int64) engine.Vector {
	v := make(engine.Vector, len(entries))
	for i, x := range entries {
		v[i] = big.NewInt(x)
	}
	return v
}

func innerProduct(a, b engine.Vector) *big.Int {
	sum := new(big.Int)
	for i := range a {
		sum.Add(sum, new(big.Int).Mul(a[i], b[i]))
	}
	return sum
}

func forTiedFamilies(t *testing.T, property func(t *rapid.T, problem engine.Problem)) {
	t.Helper()
	rapid.Check(t, func(t *rapid.T) { property(t, tiedFamily(t)) })
}
