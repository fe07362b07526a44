package solid

import (
	"math/big"

	"gonum.org/v1/gonum/spatial/r3"

	"eliminant/engine"
)

// Relative subtracts exactly and then rounds, so that a small body far from zero keeps its shape.
func Relative(v, origin engine.Vector) []float64 {
	var difference big.Int
	floats := make([]float64, len(v))
	for i, x := range v {
		floats[i], _ = difference.Sub(x, origin[i]).Float64()
	}
	return floats
}

// Vec takes three coordinates.
func Vec(x []float64) r3.Vec { return r3.Vec{X: x[0], Y: x[1], Z: x[2]} }

// Mean averages the points.
func Mean(points []r3.Vec) r3.Vec {
	var sum r3.Vec
	for _, p := range points {
		sum = r3.Add(sum, p)
	}
	return r3.Scale(1/float64(max(1, len(points))), sum)
}
