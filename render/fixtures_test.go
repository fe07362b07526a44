package render

import (
	"context"
	"fmt"
	"slices"

	"pgregory.net/rapid"

	"eliminant/engine"
	"eliminant/render/internal/picture"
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

// allSymbolic gives every point a coordinate.
func allSymbolic(problem engine.Problem) engine.Problem {
	problem = problem.Clone()
	for _, support := range problem.Supports {
		for j := range support {
			support[j].Symbolic = true
		}
	}
	return problem
}

// trinomials has the f-vector (22, 66, 66, 22), in 9 coordinates.
func trinomials() engine.Problem {
	return allSymbolic(family(2, []int64{0, 0, 1, 0, 0, 1}, []int64{0, 0, 5, 4, 9, 1}, []int64{5, 0, 0, 1, 1, 2}))
}

func threeVariables() engine.Problem {
	return family(3,
		[]int64{0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1}, []int64{0, 0, 0, 2, 0, 1, 0, 1, 1},
		[]int64{0, 0, 0, 1, 2, 0, 0, 0, 2}, []int64{0, 0, 0, 1, 1, 1, 2, 0, 0})
}

// A tester is a test, a benchmark or a property.
type tester interface {
	Context() context.Context
	Helper()
	Fatal(args ...any)
}

func check(t tester, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func compute(t tester, problem engine.Problem) *engine.Result {
	t.Helper()
	result, err := engine.Compute(t.Context(), problem, engine.Options{})
	check(t, err)
	return result
}

func hullOf(t tester, points ...[]int64) *engine.Polytope {
	t.Helper()
	vectors := make([]engine.Vector, len(points))
	for i, point := range points {
		vectors[i] = vectorOf(point)
	}
	polytope, err := engine.Hull(t.Context(), vectors)
	check(t, err)
	return polytope
}

func cube(t tester, dimension int) *engine.Polytope {
	t.Helper()
	corners := make([][]int64, 1<<dimension)
	for i := range corners {
		for k := range dimension {
			corners[i] = append(corners[i], int64(i>>k&1)*4)
		}
	}
	return hullOf(t, corners...)
}

func sceneOf(t tester, content PolytopeContent, projection Projection) *Scene {
	t.Helper()
	scene, err := NewPolytopeScene(t.Context(), content, projection)
	check(t, err)
	return scene
}

func subdivisionAt(t tester, problem engine.Problem, vertex int) *engine.Subdivision {
	t.Helper()
	lifting, err := compute(t, problem).Lifting(t.Context(), vertex)
	check(t, err)
	subdivision, err := engine.Subdivide(t.Context(), problem, lifting)
	check(t, err)
	return subdivision
}

func paper() Canvas { return Canvas{Width: 640, Height: 480} }

// styled returns the items whose style has one of the names.
func styled(p *Picture, names ...string) []picture.Item {
	return slices.DeleteFunc(slices.Clone(p.drawing.Items), func(item picture.Item) bool {
		return !slices.Contains(names, item.Style.Name)
	})
}

func texts(p *Picture, styles ...string) []string {
	var all []string
	for _, item := range styled(p, styles...) {
		all = append(all, item.Label.Text.String())
	}
	return all
}

func vertexAt(t tester, p *Picture, vertex int) picture.Point {
	t.Helper()
	for _, named := range p.drawing.Names {
		if named.Name == fmt.Sprint("v", vertex) {
			return named.At
		}
	}
	t.Fatal("the picture lacks vertex", vertex)
	return picture.Point{}
}

func anyCamera(t *rapid.T) Camera {
	angle := func(name string, limit int) float64 { return float64(rapid.IntRange(-limit, limit).Draw(t, name)) }
	camera := Camera{From: rapid.IntRange(0, 3).Draw(t, "from"), Perspective: rapid.Bool().Draw(t, "perspective")}
	return camera.Orbit(angle("across", 450), angle("down", 300))
}

// checkSound holds a picture to what the back ends rely on, and to labels that are whole and apart.
func checkSound(t tester, p *Picture) {
	t.Helper()
	frame, styles := p.drawing.Frame().Grow(1e-6), map[string]picture.Style{}
	var labels []picture.Item
	for _, item := range p.drawing.Items {
		if earlier, ok := styles[item.Style.Name]; ok && earlier != *item.Style {
			t.Fatal("two styles are called", item.Style.Name)
		}
		styles[item.Style.Name] = *item.Style
		if slices.ContainsFunc(item.Points, func(at picture.Point) bool { return !frame.Has(at) }) || !(item.Shade >= 0 && item.Shade <= 1) {
			t.Fatal("out of bounds:", item.Style.Name, item.Points, item.Shade)
		}
		if item.Kind != picture.KindLabel {
			continue
		}
		if !frame.Holds(item.Bounds()) {
			t.Fatal("a label is clipped:", item.Label.Text)
		}
		for _, other := range labels {
			if other.Bounds().Overlaps(item.Bounds()) {
				t.Fatal("labels overlap:", item.Label.Text, other.Label.Text)
			}
		}
		labels = append(labels, item)
	}
	names := map[string]bool{}
	for _, named := range p.drawing.Names {
		if names[named.Name] {
			t.Fatal("two points are called", named.Name)
		}
		names[named.Name] = true
	}
}
