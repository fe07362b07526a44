// Package solid turns the exact hull of points in space into faces and edges that can be drawn.
package solid

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"eliminant/engine"
)

// A Face is a whole facet.
type Face struct {
	// Corners go round it.
	Corners []int
	// Normal points outward, and has any length.
	Normal r3.Vec
}

// An Edge joins two corners, the lesser first, and two faces. Below dimension 3 its faces are -1.
type Edge struct{ Ends, Faces [2]int }

// A Solid is a convex body of dimension 0 to 3. A polygon has one face, to be seen from both sides.
// Corners are numbered as the points were; of equal points, the first stands for all.
type Solid struct {
	Dimension int
	Corners   []int
	Faces     []Face
	Edges     []Edge
}

// Hull takes points with three coordinates each.
func Hull(ctx context.Context, points []engine.Vector) (*Solid, error) {
	hull, err := engine.Hull(ctx, points)
	if err != nil {
		return nil, err
	}
	s := &Solid{Dimension: hull.Dimension(), Corners: make([]int, len(hull.Vertices()))}
	for i, point := range slices.Backward(points) {
		if vertex, ok := hull.Find(point); ok {
			s.Corners[vertex] = i
		}
	}
	at := make([]r3.Vec, len(s.Corners))
	all := make([]int, len(s.Corners))
	for i, vertex := range hull.Vertices() {
		at[i], all[i] = Vec(Relative(vertex, points[0])), i
	}
	switch s.Dimension {
	case 1:
		s.Edges = []Edge{{Ends: Pair(s.Corners[0], s.Corners[1]), Faces: [2]int{-1, -1}}}
	case 2:
		s.addFace(all, hull.Equations()[0].Normal, at)
	case 3:
		for i, facet := range hull.Facets() {
			s.addFace(hull.FacetVertices(i), facet.Normal, at)
		}
	}
	s.joinFaces()
	return s, ctx.Err()
}

// addFace sorts the vertices by their angle in the coordinate plane that the face is least tilted against.
func (s *Solid) addFace(vertices []int, exactNormal engine.Vector, at []r3.Vec) {
	normal := Vec(exactNormal.Floats())
	corners := slices.Clone(vertices)
	if len(corners) > 3 {
		var centre r3.Vec
		for _, v := range vertices {
			centre = r3.Add(centre, r3.Scale(1/float64(len(vertices)), at[v]))
		}
		x, y, z := math.Abs(normal.X), math.Abs(normal.Y), math.Abs(normal.Z)
		angle := func(v int) float64 {
			p := r3.Sub(at[v], centre)
			switch max(x, y, z) {
			case x:
				return math.Atan2(p.Y, p.Z)
			case y:
				return math.Atan2(p.Z, p.X)
			}
			return math.Atan2(p.X, p.Y)
		}
		slices.SortFunc(corners, func(a, b int) int { return cmp.Compare(angle(a), angle(b)) })
	}
	for i, v := range corners {
		corners[i] = s.Corners[v]
	}
	s.Faces = append(s.Faces, Face{Corners: corners, Normal: normal})
}

func (s *Solid) joinFaces() {
	seen := make(map[[2]int]int, len(s.Corners)+len(s.Faces))
	for f, face := range s.Faces {
		if s.Dimension < 3 {
			f = -1
		}
		for k, a := range face.Corners {
			ends := Pair(a, face.Corners[(k+1)%len(face.Corners)])
			if e, ok := seen[ends]; ok {
				s.Edges[e].Faces[1] = f
			} else {
				seen[ends] = len(s.Edges)
				s.Edges = append(s.Edges, Edge{Ends: ends, Faces: [2]int{f, f}})
			}
		}
	}
}

// Renumber replaces every corner i by numbers[i], which must rise with i.
func (s *Solid) Renumber(numbers []int) {
	renumber := func(corners []int) {
		for k, i := range corners {
			corners[k] = numbers[i]
		}
	}
	renumber(s.Corners)
	for _, face := range s.Faces {
		renumber(face.Corners)
	}
	for e := range s.Edges {
		renumber(s.Edges[e].Ends[:])
	}
}

// Pair orders the ends of an edge.
func Pair(a, b int) [2]int { return [2]int{min(a, b), max(a, b)} }
