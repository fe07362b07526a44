package engine_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"eliminant/engine"
)

func TestThePapersExamples(t *testing.T) {
	for _, c := range []struct{ name, supports, vertices, fVector, latticePoints string }{
		{"Example 1", bicubicSupports, "[(0, 0, 1) (0, 0, 9) (0, 1, 0) (0, 18, 0) (1, 0, 0) (18, 0, 0)]", "[6 9 5]", "714"},
		{"Example 2", "2 1 0 | 2 0", "[(0, 0, 2, 2, 0) (0, 2, 0, 1, 1) (2, 0, 0, 0, 2)]", "[3 3]", "4"},
		{"Example 3", "*0,0 *1,0 *0,1 | 2,0 0,2 0,0 | 1,0 0,1 0,0", "[(0, 0, 2) (0, 2, 0) (2, 0, 0)]", "[3 3]", "6"},
		{"Example 4", "0,0 1,1 | 0,0 1,2 | 0,0 2,0", "[(0, 4, 2, 0, 1, 0) (4, 0, 0, 2, 0, 1)]", "[2]", "2"},
		{"Example 4 projected", "*0,0 1,1 | *0,0 1,2 | *0,0 2,0", "[(0, 2, 1) (4, 0, 0)]", "[2]", "2"},
		{"Figure 2b", "0,0 1,2 4,1 | 0,1 1,0 | 0,0 0,1 2,0", "", "[6 11 7]", "10"},
		{"Figure 2c", "0,0 1,0 0,1 | 0,0 5,4 9,1 | 5,0 0,1 1,2", "", "[22 66 66 22]", "351"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := computed(t, typed(c.supports), engine.Options{}).Polytope
			if c.vertices != "" {
				requirePrints(t, "vertices", fmt.Sprint(p.Vertices()), c.vertices)
			}
			requirePrints(t, "f-vector", fmt.Sprint(must(p.FVector(t.Context()))), c.fVector)
			requirePrints(t, "lattice points", must(p.CountLatticePoints(t.Context())).String(), c.latticePoints)
		})
	}
}

// Gelfand, Kapranov and Zelevinsky count the vertices, and the facets once both degrees pass 1.
func TestTwoUnivariateSupports(t *testing.T) {
	for k0 := int64(1); k0 <= 5; k0++ {
		for k1 := int64(1); k1 <= k0; k1++ {
			first := strings.Join(strings.Fields("0 1 3 4 9 11")[:k0+1], " ")
			second := strings.Join(strings.Fields("-2 0 1 2 6 7")[:k1+1], " ")
			p := computed(t, typed(first+"|"+second), engine.Options{}).Polytope
			requirePrints(t, "vertices", fmt.Sprint(len(p.Vertices())), new(big.Int).Binomial(k0+k1, k0).String())
			if k1 >= 2 {
				requirePrints(t, "facets", fmt.Sprint(len(p.Facets())), fmt.Sprint(k0*k1+3))
			}
		}
	}
}

func TestDegenerateFamilies(t *testing.T) {
	for _, c := range []struct{ supports, vertices, essential, multiplicity, note string }{
		{"0 3 | 0 3", "[(0, 1, 1, 0) (1, 0, 0, 1)]", "[0 1]", "3", "index 3"},
		{"0,0 1,0 | 0,0 0,5 1,1 | 0,1 1,1", "[(0, 1, 0, 0, 0, 1, 0) (1, 0, 0, 0, 0, 0, 1)]", "[0 2]", "5", "A₀ and A₂ are essential"},
		{"0 7 | 4", "[(0, 0, 1)]", "[1]", "7", "A₁ is a single point"},
		{"0,0 | 1,1 | 0,0 1,0 0,1", "[(0, 0, 0, 0, 0)]", "[]", "1", "A₀ and A₁ are single points"},
		{"0,0 0,1 | 1,0 1,2 | 2,0 2,1", "[(0, 0, 0, 0, 0, 0)]", "[]", "1", "parallel lines"},
	} {
		result := computed(t, typed(c.supports), engine.Options{})
		requirePrints(t, c.supports, fmt.Sprint(result.Polytope.Vertices(), result.Essential, result.Multiplicity), c.vertices+" "+c.essential+" "+c.multiplicity)
		if len(result.Notes) != 1 || !strings.Contains(result.Notes[0], c.note) {
			t.Errorf("%s: the notes %q do not say %q", c.supports, result.Notes, c.note)
		}
	}
}

func TestLemmaOneRemovesOnlySpecializedInnerPoints(t *testing.T) {
	problem := typed("*0,0 4,0 0,4 2,2 1,1 4,0 | 0,0 *1,1 2,2 | 0,0 3,0 0,3 1,1 1,0")
	requirePrints(t, "redundant", fmt.Sprint(must(problem.Redundant(t.Context()))), "[{0 3} {0 5} {2 3} {2 4}]")
	requirePrints(t, "warnings", fmt.Sprint(problem.Warnings()), "[A₀ repeats the point (4, 0); each copy is a coefficient of its own.]")
}

func TestFigureTwoColoursTheSecondaryPolytope(t *testing.T) {
	problem := typed("0,0 1,2 4,1 | 0,1 1,0 | 0,0 0,1 2,0")
	secondary := computed(t, ofKind(engine.Secondary, problem), engine.Options{})
	classes, vertices, err := secondary.ResultantClasses(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	requirePrints(t, "classes", fmt.Sprint(vertices), fmt.Sprint(computed(t, problem, engine.Options{}).Polytope.Vertices()))
	for v, class := range classes {
		lifting := must(secondary.Lifting(t.Context(), v))
		requirePrints(t, "class", vertices[class].String(), must(engine.Subdivide(t.Context(), problem, lifting)).Vertex.String())
	}
}
