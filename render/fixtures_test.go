package render

import (
	"slices"

	"eliminant/engine"
)

// family builds supports from their exponents, n to a point. Each support's first point is symbolic.
func family(n int, supports ...[]int64) engine.Problem {
	problem := engine.Problem{Variables: n}
	for _, flat := range supports {
		var support engine.Support
		for exponents := range slices.Chunk(flat, n) {
			support = append(support, engine.Point{Exponents: exponents, Symbolic: len(support) == 0})
		}
		problem.Supports = append(problem.Supports, support)
	}
	return problem
}

func bicubic() engine.Problem {
	return family(2,
		[]int64{0, 0, 0, 1, 1, 0, 0, 2, 2, 0, 0, 3, 3, 0},
		[]int64{0, 0, 0, 1, 1, 0, 2, 0, 0, 3, 3, 0},
		[]int64{0, 0, 0, 1, 1, 0, 0, 2, 1, 1, 2, 0, 1, 2, 2, 1, 1, 3, 2, 2, 3, 1, 2, 3, 3, 2, 3, 3})
}
