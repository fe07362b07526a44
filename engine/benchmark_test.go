package engine_test

import (
	"math/big"
	"testing"

	"eliminant/engine"
)

func benchmarkCompute(b *testing.B, problem engine.Problem, options engine.Options) {
	b.Helper()
	b.ReportAllocs()
	var vertices int
	for b.Loop() {
		vertices = len(computed(b, problem, options).Polytope.Vertices())
	}
	b.ReportMetric(float64(vertices), "vertices")
}

func BenchmarkBicubicPolytope(b *testing.B) {
	benchmarkCompute(b, typed(bicubicSupports), engine.Options{})
}

// surface has about so many terms of degree below 2·side, and each constant term symbolic.
func surface(terms int, side int64) engine.Problem {
	return eachPoint(seededFamily(2, (terms+2)/3, side, 1), func(_ int, point *engine.Point) {
		if point.Symbolic {
			clear(point.Exponents)
		}
	})
}

func BenchmarkSurface100Terms(b *testing.B) { benchmarkCompute(b, surface(100, 30), engine.Options{}) }
func BenchmarkSurface5000Terms(b *testing.B) {
	benchmarkCompute(b, surface(5000, 1000), engine.Options{})
}

func BenchmarkHullInDimension5(b *testing.B) {
	benchmarkCompute(b, seededFamily(4, 4, 10, 1), engine.Options{})
}

func BenchmarkApproximationInDimension5(b *testing.B) {
	benchmarkCompute(b, seededFamily(4, 4, 10, 1), engine.Options{Approximate: big.NewRat(9, 10)})
}

func BenchmarkWalkInDimension11(b *testing.B) {
	benchmarkCompute(b, typed("0 1 2 3 4 5 6 | 0 1 2 3 4 5 6"), engine.Options{})
}

func BenchmarkTernaryCubicDiscriminant(b *testing.B) {
	benchmarkCompute(b, ofKind(engine.Discriminant, typed("0,0 1,0 2,0 3,0 0,1 1,1 2,1 0,2 1,2 0,3")), engine.Options{})
}
