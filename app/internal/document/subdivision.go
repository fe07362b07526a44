package document

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"eliminant/app/internal/phrase"
	"eliminant/engine"
)

// Subdivisions are those of the selection or of the edited lifting.
type Subdivisions struct {
	// While Working, List and Problem are still the previous ones, so that the picture need not blink.
	Status Status
	// List has one subdivision for a vertex or a lifting, two for an edge's ends, and none for a facet.
	List []*engine.Subdivision
	// Problem is the one that the cells' indices refer to. It lags behind Document.Problem during a run.
	Problem engine.Problem
	Err     error
}

// Subdivisions returns the subdivisions to show.
func (d *Document) Subdivisions() Subdivisions { return d.selection.subdivisions }

// LiftingEdited reports whether the subdivision comes from SetLifting and not from the selection.
func (d *Document) LiftingEdited() bool { return d.draft.lifting != nil }

// Lifting has a height for each point of Problem in input order: the edited ones, else the selected
// vertex's, else zeros.
func (d *Document) Lifting() engine.Vector {
	if d.draft.lifting != nil {
		return d.draft.lifting
	}
	count := countPoints(d.draft.problem)
	if s := d.selection.subdivisions; len(s.List) > 0 && sameSizes(s.Problem, d.draft.problem) && len(s.List[0].Lifting) == count {
		return s.List[0].Lifting
	}
	return slices.Repeat(engine.Vector{new(big.Int)}, count)
}

// SetLifting subdivides by one height for each point, and selects the vertex that this gives. If the image
// is not a vertex, nothing is selected. A nil lifting goes back to the selection's.
func (d *Document) SetLifting(lifting engine.Vector) error {
	if err := checkLifting(lifting, countPoints(d.draft.problem)); lifting != nil && err != nil {
		return err
	}
	d.lift("Edit Lifting", click, slices.Clone(lifting))
	return nil
}

func checkLifting(lifting engine.Vector, points int) error {
	if len(lifting) != points {
		return fmt.Errorf("the lifting has %s for %s", phrase.Counted(len(lifting), "height", "heights"), phrase.Counted(points, "point", "points"))
	}
	return nil
}

// SetHeight changes the Lifting at one point. Changes in quick succession make one undo step.
func (d *Document) SetHeight(place engine.Place, height *big.Int) {
	if !d.hasPoint(place) {
		return
	}
	index := place.Point
	for _, support := range d.draft.problem.Supports[:place.Support] {
		index += len(support)
	}
	lifting := slices.Clone(d.Lifting())
	lifting[index] = new(big.Int).Set(height)
	d.lift("Edit Lifting", typing, lifting)
}

// RandomizeLifting draws new heights for the symbolic points. The others stay at 0, so that a vertex results.
func (d *Document) RandomizeLifting() {
	const spread = 99
	var lifting engine.Vector
	for _, support := range d.draft.problem.Supports {
		for _, point := range support {
			height := new(big.Int)
			if point.Symbolic {
				height.SetInt64(rand.Int64N(2*spread+1) - spread)
			}
			lifting = append(lifting, height)
		}
	}
	d.lift("Random Lifting", click, lifting)
}

func (d *Document) lift(label string, kind gesture, lifting engine.Vector) {
	next := d.draft
	next.lifting = lifting
	d.commit(label, kind, next)
}

func (d *Document) subdivide() {
	s := &d.selection
	result, problem, vertices, lifting := d.run.Result, d.run.Problem, s.current.vertices(), d.draft.lifting
	d.changed |= SubdivisionChanged
	if lifting != nil {
		problem = d.draft.problem // a lifting need not wait for the polytope
	} else if len(vertices) == 0 {
		s.job.Cancel()
		s.subdivisions = Subdivisions{}
		return
	}
	s.subdivisions.Status, s.subdivisions.Err = Working, nil
	s.job.Start(func(ctx context.Context) ([]*engine.Subdivision, error) {
		if lifting == nil {
			return subdivisionsAt(ctx, problem, result, vertices)
		}
		subdivision, err := engine.Subdivide(ctx, problem, lifting)
		return []*engine.Subdivision{subdivision}, err
	}, func(list []*engine.Subdivision, err error) {
		found := outcome(list, err)
		s.subdivisions = Subdivisions{found.Status, found.Value, problem, found.Err}
		d.changed |= SubdivisionChanged
		if lifting != nil && err == nil {
			d.followLifting(list[0].Vertex)
		}
	})
}

func subdivisionsAt(ctx context.Context, problem engine.Problem, result *engine.Result, vertices []int) ([]*engine.Subdivision, error) {
	if len(vertices) == 2 && vertices[0] != vertices[1] {
		if list, err := acrossEdge(ctx, problem, result.Polytope, vertices[0], vertices[1]); list != nil || err != nil {
			return list, err
		}
	}
	var list []*engine.Subdivision
	for _, vertex := range vertices {
		lifting, err := result.Lifting(ctx, vertex)
		if err != nil {
			return nil, err
		}
		subdivision, err := engine.Subdivide(ctx, problem, lifting)
		if err != nil {
			return nil, err
		}
		list = append(list, subdivision)
	}
	return list, nil
}

func (d *Document) followLifting(vertex engine.Vector) {
	if d.run.Result == nil || d.run.Stale {
		return // the run subdivides again when it ends
	}
	selection := Selection{}
	if index, ok := d.run.Result.Polytope.Find(vertex); ok {
		selection = Selection{Face: Vertex, Index: index}
		d.selection.anchor = Anchor{Vertex, []engine.Vector{vertex}}
	}
	d.setSelection(selection)
}
