package cells

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"eliminant/engine"
)

func TestCellsInSpaceComeAfterThoseBehindThem(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	problem := engine.Problem{Variables: 3, Supports: make([]engine.Support, 4)}
	var lifting engine.Vector
	for i := range 16 {
		point := engine.Point{Exponents: []int64{random.Int64N(4), random.Int64N(4), random.Int64N(4)}, Symbolic: true}
		problem.Supports[i/4], lifting = append(problem.Supports[i/4], point), append(lifting, big.NewInt(random.Int64N(3)))
	}
	subdivision, err := engine.Subdivide(t.Context(), problem, lifting)
	if err != nil {
		t.Fatal(err)
	}
	points, err := Lift(problem, lifting)
	if err != nil {
		t.Fatal(err)
	}
	shapes, err := Shapes(t.Context(), problem, points, subdivision.Cells)
	if err != nil {
		t.Fatal(err)
	}
	toward := r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}
	faces := func(c, f int) bool { return r3.Dot(shapes[c].Faces[f].Normal, toward) > 0 }
	order, shared := BackToFront(shapes, faces), 0
	for c, shape := range shapes {
		for f, other := range shape.Across {
			if other < 0 {
				continue
			}
			shared++
			if faces(c, f) != (slices.Index(order, c) < slices.Index(order, other)) {
				t.Errorf("cells %d and %d are out of order", c, other)
			}
		}
	}
	if len(order) != len(shapes) || shared < 2*len(shapes) {
		t.Errorf("%d of %d cells ordered, with %d shared faces", len(order), len(shapes), shared)
	}
}
