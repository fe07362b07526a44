package document

import (
	"context"
	"math/big"
	"time"

	"eliminant/engine"
)

const (
	// MaxListedPoints bounds Facts.LatticePoints.
	MaxListedPoints = 50_000
	// A fact that nobody asked for gets this long, and then waits to be asked for.
	unaskedBudget = time.Second
	// Past this many vertices plus facets, no fact is even tried unasked.
	unaskedSize = 20_000
)

// A Fact names a field of Facts.
type Fact int

// The facts. Those up to LatticeCount are tried without being asked for.
const (
	FVector Fact = iota
	Volume
	LatticeCount
	Edges
	LatticePoints
	Triangulation
	ResultantClasses
	factCount
)

// Facts are the costlier measures of Run().Result.
type Facts struct {
	FVector          Outcome[[]int64]
	Volume           Outcome[*big.Int]
	LatticeCount     Outcome[*big.Int]
	Edges            Outcome[[][2]int]
	LatticePoints    Outcome[[]engine.Vector]
	Triangulation    Outcome[[]engine.Simplex]
	ResultantClasses Outcome[Classes]
}

// Classes say that vertex i of a secondary polytope yields the resultant's vertex Vertices[Of[i]].
type Classes struct {
	Of       []int
	Vertices []engine.Vector
}

// A measure fills in one field of Facts.
type measure interface {
	// start takes a budget of 0 for no limit.
	start(result *engine.Result, budget time.Duration, then func())
	status() Status
	stop()
	suspend()
}

type measureOf[T any] struct {
	field *Outcome[T]
	job   *Job[T]
	work  func(context.Context, *engine.Result) (T, error)
}

func newMeasure[T any](d *Document, field *Outcome[T], work func(context.Context, *engine.Result) (T, error)) measure {
	return &measureOf[T]{field, NewJob[T](d), work}
}

func ofPolytope[T any](method func(*engine.Polytope, context.Context) (T, error)) func(context.Context, *engine.Result) (T, error) {
	return func(ctx context.Context, result *engine.Result) (T, error) { return method(result.Polytope, ctx) }
}

func (m *measureOf[T]) start(result *engine.Result, budget time.Duration, then func()) {
	*m.field = Outcome[T]{Status: Working}
	m.job.doc.changed |= FactsChanged
	m.job.Start(func(ctx context.Context) (T, error) {
		if budget > 0 {
			limited, cancel := context.WithTimeout(ctx, budget)
			defer cancel()
			ctx = limited
		}
		return m.work(ctx, result)
	}, func(value T, err error) {
		*m.field = outcome(value, err)
		m.job.doc.changed |= FactsChanged
		then()
	})
}

func (m *measureOf[T]) status() Status { return m.field.Status }
func (m *measureOf[T]) stop()          { m.job.Stop() }

func (m *measureOf[T]) suspend() {
	if m.job.Running() {
		m.job.Cancel()
		*m.field = Outcome[T]{}
		m.job.doc.changed |= FactsChanged
	}
}

type factState struct {
	Facts
	measures [factCount]measure
	wanted   [factCount]bool
	asked    [factCount]bool // for the current result
	unasked  []Fact          // still to try, one at a time, so as to leave the other cores to the panes
}

func (f *factState) init(d *Document) {
	f.measures = [factCount]measure{
		FVector:       newMeasure(d, &f.FVector, ofPolytope((*engine.Polytope).FVector)),
		Volume:        newMeasure(d, &f.Volume, ofPolytope((*engine.Polytope).Volume)),
		LatticeCount:  newMeasure(d, &f.LatticeCount, ofPolytope((*engine.Polytope).CountLatticePoints)),
		Edges:         newMeasure(d, &f.Edges, ofPolytope((*engine.Polytope).Edges)),
		Triangulation: newMeasure(d, &f.Triangulation, ofPolytope((*engine.Polytope).Triangulation)),
		LatticePoints: newMeasure(d, &f.LatticePoints, func(ctx context.Context, r *engine.Result) ([]engine.Vector, error) {
			return r.Polytope.LatticePoints(ctx, MaxListedPoints)
		}),
		ResultantClasses: newMeasure(d, &f.ResultantClasses, func(ctx context.Context, r *engine.Result) (Classes, error) {
			of, vertices, err := r.ResultantClasses(ctx)
			return Classes{of, vertices}, err
		}),
	}
}

// Facts returns what is known about Run().Result.
func (d *Document) Facts() Facts { return d.facts.Facts }

// Request computes a fact for the current result, however long that takes.
func (d *Document) Request(fact Fact) {
	d.request(fact)
	d.announce()
}

// Want requests a fact for this result and each later one, or ends that.
func (d *Document) Want(fact Fact, wanted bool) {
	if wanted == d.facts.wanted[fact] {
		return
	}
	d.facts.wanted[fact] = wanted
	if wanted {
		d.request(fact)
	} else {
		d.facts.measures[fact].suspend()
	}
	d.announce()
}

// HasClasses reports whether ResultantClasses applies to Run().Result.
func (d *Document) HasClasses() bool {
	problem := d.run.Problem
	return d.run.Result != nil && problem.Kind == engine.Secondary && len(problem.Supports) == problem.Variables+1
}

func (d *Document) request(fact Fact) {
	f := &d.facts
	status := f.measures[fact].status()
	if d.run.Result == nil || d.run.Running || status == Ready || status == Working && f.asked[fact] ||
		fact == ResultantClasses && !d.HasClasses() {
		return
	}
	f.asked[fact] = true
	f.measures[fact].start(d.run.Result, 0, d.tryNextFact)
}

func (d *Document) resetFacts() {
	f := &d.facts
	d.suspendFacts()
	f.Facts, f.asked = Facts{}, [factCount]bool{}
	d.changed |= FactsChanged
	if d.run.Result == nil {
		return
	}
	if p := d.run.Result.Polytope; len(p.Vertices())+len(p.Facets()) <= unaskedSize {
		f.unasked = []Fact{FVector, Volume, LatticeCount}
		d.tryNextFact()
	}
	for fact, wanted := range f.wanted {
		if wanted {
			d.request(Fact(fact))
		}
	}
}

func (d *Document) tryNextFact() {
	f := &d.facts
	for len(f.unasked) > 0 {
		fact := f.unasked[0]
		f.unasked = f.unasked[1:]
		if !f.asked[fact] {
			f.measures[fact].start(d.run.Result, unaskedBudget, d.tryNextFact)
			return
		}
	}
}

// suspendFacts gives the cores to a new run. Finished facts stay, as stale as their result.
func (d *Document) suspendFacts() {
	d.facts.unasked = nil
	for _, m := range d.facts.measures {
		m.suspend()
	}
}

func (f *factState) stop() {
	f.unasked = nil
	for _, m := range f.measures {
		m.stop()
	}
}
