package experiment

import (
	"fmt"
	"strings"

	"eliminant/engine"
)

// An Experiment compares a few series of runs as one quantity grows.
type Experiment struct {
	// Name is what the command line calls it.
	Name     string
	Title    string
	Sentence string
	// SizeMeans says what the numbers in Config.Sizes count.
	SizeMeans string

	x, y   quantity
	series []series
}

// A series is one curve of a chart.
type series struct {
	name  string
	sizes []int
	// trial is the run for a size, before it gets its seed.
	trial func(size int) (Family, engine.Options)
}

// All lists the experiments.
func All() []Experiment {
	cacheSizes, oracleSizes := []int{12, 14, 16, 18, 20}, []int{12, 15, 18, 22, 28}
	return []Experiment{
		application(Implicitization, "Implicitization",
			"Time against input size for surfaces (n = 2, m = 3), with dense and with sparse supports."),
		application(UResultant, "u-resultants",
			"Time against input size for the u-resultant of two polynomials (n = 2, m = 3), dense and sparse."),
		{
			Name: "input-size", Title: "Input size", SizeMeans: "points",
			Sentence: "Time against the number of points, for polytopes of dimension m = 3, 4 and 5.",
			x:        points, y: seconds, series: dimensions(),
		},
		{
			Name: "output-size", Title: "Output size", SizeMeans: "points",
			Sentence: "Time against the number of vertices found, for m = 3, 4 and 5. Each mark is one run.",
			x:        vertices, y: seconds, series: dimensions(),
		},
		{
			Name: "cache", Title: "Cache on and off", SizeMeans: "points",
			Sentence: "What keeping determinants saves each oracle, on the same inputs (n = 3, m = 4).",
			x:        points, y: seconds,
			series: []series{
				variant("mixed cells, cache on", engine.Options{}, cacheSizes),
				variant("mixed cells, cache off", engine.Options{NoCache: true}, cacheSizes),
				variant("triangulation, cache on", engine.Options{TriangulationOracle: true}, cacheSizes),
				variant("triangulation, cache off", engine.Options{TriangulationOracle: true, NoCache: true}, cacheSizes),
			},
		},
		{
			Name: "oracles", Title: "The two oracles", SizeMeans: "points",
			Sentence: "The mixed-cell oracle against the paper's triangulation oracle, on the same inputs (n = 3, m = 4).",
			x:        points, y: seconds,
			series: []series{
				variant("mixed cells", engine.Options{}, oracleSizes),
				variant("triangulation", engine.Options{TriangulationOracle: true}, oracleSizes),
			},
		},
		{
			Name: "hull-walk", Title: "Hull against walk", SizeMeans: "symbolic points",
			Sentence: "Algorithm 1 against the edge walk, as more of the same 13 points in the plane become symbolic.",
			x:        symbolic, y: seconds,
			series: []series{method(engine.MethodHull), method(engine.MethodWalk)},
		},
		{
			Name: "random-directions", Title: "Random directions", SizeMeans: "directions",
			Sentence: "The share of the volume that random directions reach, for m = 3, 4 and 5.",
			x:        directions, y: volumeShare,
			series: []series{sampling(3, 200), sampling(4, 20), sampling(5, 15)},
		},
	}
}

// Find returns the experiment of that name.
func Find(name string) (Experiment, error) {
	var names []string
	for _, e := range All() {
		if e.Name == name {
			return e, nil
		}
		names = append(names, e.Name)
	}
	return Experiment{}, fmt.Errorf("there is no experiment %q; choose one of %s", name, strings.Join(names, ", "))
}

// hypersurface is an implicitization whose polytope has m coordinates. Its degree is the same at every
// size, and leaves room for the largest that can be computed.
func hypersurface(m, points int) Family {
	degree := 20
	if m == 3 {
		degree = 2000
	}
	return Family{Shape: Dense, Purpose: Implicitization, Variables: m - 1, Points: points, Degree: degree}
}

func application(purpose Purpose, title, sentence string) Experiment {
	sizes := []int{15, 30, 100, 300, 1000, 3000, 10_000, 30_000, 90_000}
	e := Experiment{Name: string(purpose), Title: title, Sentence: sentence, SizeMeans: "points", x: points, y: seconds}
	for _, shape := range []Shape{Dense, Sparse} {
		e.series = append(e.series, series{string(shape), sizes, func(size int) (Family, engine.Options) {
			family := hypersurface(3, size)
			family.Shape, family.Purpose = shape, purpose
			return family, engine.Options{}
		}})
	}
	return e
}

func dimensions() []series {
	grow := func(m int, sizes ...int) series {
		return series{fmt.Sprintf("m = %d", m), sizes, func(size int) (Family, engine.Options) {
			return hypersurface(m, size), engine.Options{}
		}}
	}
	return []series{
		grow(3, 12, 20, 35, 60, 120, 250, 500, 1000),
		grow(4, 12, 16, 20, 28, 40, 56, 80),
		grow(5, 13, 14, 15, 16, 18, 20),
	}
}

func variant(name string, options engine.Options, sizes []int) series {
	return series{name, sizes, func(size int) (Family, engine.Options) {
		return hypersurface(4, size), options
	}}
}

func method(m engine.Method) series {
	return series{string(m), []int{3, 4, 5, 6, 7}, func(size int) (Family, engine.Options) {
		family := Family{Shape: Dense, Purpose: Projection, Variables: 2, Points: 13, Symbolic: size, Degree: 8}
		return family, engine.Options{Method: m}
	}}
}

func sampling(m, points int) series {
	return series{fmt.Sprintf("m = %d", m), []int{8, 16, 32, 64, 125, 250, 500, 1000, 2000}, func(size int) (Family, engine.Options) {
		return hypersurface(m, points), engine.Options{Random: size}
	}}
}
