package engine_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"eliminant/engine"
)

// The counts are those of TOPCOM's points2ntriangs --regular, on random planar sets and on two nested triangles,
// which have two more triangulations that are not regular.
func TestSecondaryPolytopesAgreeWithTOPCOM(t *testing.T) {
	for points, want := range map[string]string{
		"2,0 2,3 1,1 3,0 3,2 2,2":             "12",
		"0,0 3,1 1,3 3,0 0,3 2,2 3,3":         "35",
		"1,3 1,0 3,2 4,2 2,1 3,3 4,6":         "41",
		"0,3 2,1 3,3 0,0 2,3 3,1 1,2 1,0":     "140",
		"1,5 4,0 1,4 0,4 1,2 3,1 5,0 2,2":     "78",
		"1,0 0,2 0,0 3,1 0,3 2,3 3,2 2,1 3,3": "435",
		"0,0 5,0 0,5 1,1 3,1 1,3":             "16",
	} {
		result := computed(t, ofKind(engine.Secondary, typed(points)), engine.Options{})
		requirePrints(t, points, fmt.Sprint(len(result.Polytope.Vertices())), want)
	}
}

func TestKnownDiscriminants(t *testing.T) {
	for _, c := range []struct{ name, points, vertices string }{
		{"b² - 4ac", "0 1 2", "[(0, 2, 0) (1, 0, 1)]"},
		{"on a sublattice, padded", "0 2 4 | 0", "[(0, 2, 0, 0) (1, 0, 1, 0)]"},
		{"4p³ + 27q²a", "0 1 3", "[(0, 3, 0) (2, 0, 1)]"},
		{"a repeated point", "0 0 1 2", "[(0, 0, 2, 0) (0, 1, 0, 1) (1, 0, 0, 1)]"},
		{"ad - bc", "0,0 1,0 0,1 1,1", "[(0, 1, 1, 0) (1, 0, 0, 1)]"},
		{"a conic's determinant", "0,0 1,0 2,0 0,1 1,1 0,2", "[(0, 0, 1, 2, 0, 0) (0, 1, 0, 1, 1, 0) (0, 2, 0, 0, 0, 1) (1, 0, 0, 0, 2, 0) (1, 0, 1, 0, 0, 1)]"},
		{"a pyramid", "0,0 1,0 2,0 0,1", "[(0, 0, 0, 0)]"},
		{"a simplex", "0,0 3,0 0,2", "[(0, 0, 0)]"},
	} {
		result := computed(t, ofKind(engine.Discriminant, typed(c.points)), engine.Options{})
		requirePrints(t, c.name, fmt.Sprint(result.Polytope.Vertices()), c.vertices)
		if trivial := result.Polytope.Dimension() == 0; trivial != (len(result.Notes) == 1) {
			t.Errorf("%s: notes %q", c.name, result.Notes)
		}
	}
}

// By the Cayley trick, the resultant of an essential family is the discriminant of its Cayley set, which is far from smooth.
func TestTheCayleyDiscriminantIsTheResultant(t *testing.T) {
	forTiedFamilies(t, func(t *rapid.T, problem engine.Problem) {
		resultant := computed(t, problem, engine.Options{})
		if len(resultant.Essential) < len(problem.Supports) || problem.Variables > 2 {
			t.Skip()
		}
		requireSamePolytope(t, "discriminant", computed(t, ofKind(engine.Discriminant, problem), engine.Options{}).Polytope, resultant.Polytope)
	})
}

func TestLiftingsPickTheVerticesOfEveryKind(t *testing.T) {
	for _, kind := range []engine.Kind{engine.Secondary, engine.Discriminant} {
		for _, points := range []string{"0,0 2,0 3,0 0,1 1,2 1,1", "*0,0 *2,2 3,3 *5,5 4,4 | "} {
			problem := ofKind(kind, typed(points))
			result := computed(t, problem, engine.Options{})
			for v, vertex := range result.Polytope.Vertices() {
				s := must(engine.Subdivide(t.Context(), problem, must(result.Lifting(t.Context(), v))))
				requirePrints(t, string(kind), s.Vertex.String(), vertex.String())
			}
		}
	}
}
