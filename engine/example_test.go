package engine_test

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"math/big"
	"slices"

	"eliminant/engine"
)

// The polytope of the implicit equation of (s·t, s·t², s²), whose coordinates are the constant terms.
func ExampleCompute() {
	problem := engine.Problem{Variables: 2}
	for _, monomial := range [][]int64{{1, 1}, {1, 2}, {2, 0}} {
		problem.Supports = append(problem.Supports, engine.Support{{Exponents: []int64{0, 0}, Symbolic: true}, {Exponents: monomial}})
	}
	result, err := engine.Compute(context.Background(), problem, engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Polytope.Vertices())
	// Output: [(0, 2, 1) (4, 0, 0)]
}

// From a vertex of a Sylvester resultant's polytope to the mixed cells that add up to it.
func ExampleSubdivide() {
	ctx := context.Background()
	input, err := engine.Read([]byte("{{(2),(1),(0)}, {(2),(0)}}"), engine.Resultant)
	if err != nil {
		log.Fatal(err)
	}
	result, err := engine.Compute(ctx, input.Problem, engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	lifting, err := result.Lifting(ctx, 1)
	if err != nil {
		log.Fatal(err)
	}
	subdivision, err := engine.Subdivide(ctx, input.Problem, lifting)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(subdivision.Vertex)
	for _, cell := range subdivision.Cells {
		fmt.Printf("points %v: %d-mixed, length %s\n", cell.Summands, cell.Mixed, cell.Volume.RatString())
	}
	// Output:
	// (0, 2, 0, 1, 1)
	// points [[0 1] [0]]: 1-mixed, length 1
	// points [[1] [0 1]]: 0-mixed, length 2
	// points [[1 2] [1]]: 1-mixed, length 1
}

// The permutohedron's oracle is a sort: the largest entry goes where the direction is largest.
func ExampleFromOracle() {
	permutation := func(_ context.Context, direction engine.Vector) (engine.Vector, error) {
		places := []int{0, 1, 2, 3}
		slices.SortFunc(places, func(a, b int) int { return cmp.Or(direction[a].Cmp(direction[b]), a-b) })
		vertex := make(engine.Vector, len(places))
		for rank, place := range places {
			vertex[place] = big.NewInt(int64(rank + 1))
		}
		return vertex, nil
	}
	result, err := engine.FromOracle(context.Background(), 4, permutation, engine.Options{})
	if err != nil {
		log.Fatal(err)
	}
	counts, err := result.Polytope.FVector(context.Background())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("f-vector", counts, "on the hyperplane", result.Polytope.Equations())
	// Output: f-vector [24 36 14] on the hyperplane [{(1, 1, 1, 1) 10}]
}
