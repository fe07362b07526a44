package document

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"eliminant/engine"
)

func symbolic(d *Document) []engine.Place {
	var places []engine.Place
	for _, c := range d.Problem().Coordinates() {
		places = append(places, c.Place)
	}
	return places
}

func TestNewPointsFollowThePreset(t *testing.T) {
	for preset, want := range map[Preset]int{Implicitization: 3, UResultant: 2, AllSymbolic: 6} {
		d := blank(t)
		d.ApplyPreset(preset)
		for i := range 6 {
			d.AddPoint(i%3, []int64{int64(i / 3), 0})
		}
		wantEqual(t, "symbolic points", want, len(symbolic(d)))
		wantEqual(t, "preset", preset, d.Preset())
	}
}

func TestImplicitizationMarksConstantTerms(t *testing.T) {
	d := opened(t, "{{1,0,2},{3,4}}")
	d.ApplyPreset(Implicitization)
	wantEqual(t, "symbolic points", []engine.Place{{Support: 0, Point: 1}, {Support: 1, Point: 0}}, symbolic(d))
	d.SetSymbolic(engine.Place{Support: 1, Point: 1}, true)
	wantEqual(t, "preset", Custom, d.Preset())
}

func TestADragIsOneStep(t *testing.T) {
	d := opened(t, triangles)
	before, place := d.Problem(), engine.Place{Support: 2, Point: 1}
	d.MovePoint(place, []int64{2, 2})
	wantEqual(t, "a move onto another point", false, d.MovePoint(place, []int64{0, 0}))
	d.MovePoint(place, []int64{3, 2})
	d.EndGesture()
	d.MovePoint(place, []int64{4, 2})
	d.MovePoint(place, []int64{3, 2}) // back where it began
	d.EndGesture()
	d.Undo()
	wantEqual(t, "problem", before, d.Problem())
	wantEqual(t, "labels", []string{"", "Move Point"}, []string{d.UndoLabel(), d.RedoLabel()})
	wantEqual(t, "modified", false, d.Modified())
}

func TestAPauseInTypingStartsAStep(t *testing.T) {
	d, now := blank(t), time.Now()
	d.now = func() time.Time { return now }
	d.TypeClaim("x")
	d.TypeClaim("x+")
	now = now.Add(2 * typingPause)
	d.TypeClaim("x+y")
	d.Undo()
	wantEqual(t, "claim", "x+", d.Claim())
	d.Undo()
	wantEqual(t, "claim", "", d.Claim())
}

func TestASinglePointSetShelvesTheRest(t *testing.T) {
	d := opened(t, triangles)
	before := d.Problem()
	d.SetSingle(true)
	wantEqual(t, "single for a resultant", false, d.Single())
	d.SetKind(engine.Secondary)
	d.SetSingle(true)
	d.AddPoint(0, []int64{1, 1})
	d.Wait()
	wantEqual(t, "triangulations of a square", 2, len(d.Run().Result.Polytope.Vertices()))
	d.SetKind(engine.Resultant)
	wantEqual(t, "the other supports", before.Supports[1:], d.Problem().Supports[1:])
}

func TestFewerVariablesMergePoints(t *testing.T) {
	d := opened(t, triangles)
	d.SetVariables(1)
	wantEqual(t, "problem", read(t, "{{0,1},{0,2,1}}").Problem, d.Problem())
}

func TestSetSupportRefusesWhatDoesNotFit(t *testing.T) {
	d := opened(t, triangles)
	for _, exponents := range [][]int64{{1}, {0, engine.MaxExponent + 1}} {
		if d.SetSupport(0, engine.Support{{Exponents: exponents}}) == nil {
			t.Errorf("%v was accepted", exponents)
		}
	}
	wantEqual(t, "modified", false, d.Modified())
}

func TestHistoryIsBounded(t *testing.T) {
	var h history
	for range maxSteps + 10 {
		h.record(step{}, click, time.Time{})
	}
	wantEqual(t, "small steps", maxSteps, len(h.undo))
	big := draft{claim: string(make([]byte, maxRemembered/2))}
	for range 5 {
		h.record(step{draft: big}, click, time.Time{})
	}
	wantEqual(t, "large steps", 3, len(h.undo))
}

func randomEdit(t *rapid.T, d *Document) {
	support, small := rapid.IntRange(-1, 3).Draw(t, "support"), rapid.Int64Range(-1, 2)
	place := engine.Place{Support: support, Point: rapid.IntRange(-1, 3).Draw(t, "point")}
	exponents := rapid.SliceOfN(small, d.Problem().Variables, d.Problem().Variables).Draw(t, "exponents")
	n := rapid.IntRange(0, 2).Draw(t, "n")
	edits := []func(){
		func() { d.TogglePoint(support, exponents) },
		func() { d.RemovePoint(place) },
		func() { d.MovePoint(place, exponents) },
		func() { d.SetSymbolic(place, n > 0) },
		func() { _ = d.SetSupport(support, engine.Support{{Exponents: exponents}}) },
		func() { d.ApplyPreset(Preset(n + 1)) },
		func() { d.SetKind([]engine.Kind{engine.Resultant, engine.Secondary, engine.Discriminant}[n]) },
		func() { d.SetSingle(n > 0) },
		func() { d.SetVariables(n + 1) },
		func() { d.SetHeight(place, big.NewInt(int64(n))) },
		func() { d.SetRange("t", Range{Min: 0, Max: float64(n)}) },
		func() { d.TypeClaim("xy"[:n]) },
		func() { d.Paste(Blank()) },
	}
	edits[rapid.IntRange(0, len(edits)-1).Draw(t, "edit")]()
	d.EndGesture()
}

// Every state is compared as saved bytes, which also shows that no edit writes to what the history shares.
func TestEveryEditUndoesRedoesAndSaves(t *testing.T) {
	start := read(t, triangles)
	rapid.Check(t, func(t *rapid.T) {
		d := New(nil)
		defer d.Close()
		d.compute = func(context.Context, engine.Problem, engine.Options) (*engine.Result, error) {
			return nil, errors.New("not needed")
		}
		saved := func() string {
			data, err := encodeChecked(d.Content())
			if err != nil {
				t.Fatal(err)
			}
			return string(data)
		}
		d.Load(start, Origin{})
		states := []string{saved()}
		for range rapid.IntRange(1, 20).Draw(t, "edits") {
			randomEdit(t, d)
			states = append(states, saved())
		}
		states = slices.Compact(states)
		for _, travel := range []func(){d.Undo, d.Redo} {
			slices.Reverse(states)
			for _, want := range states[1:] {
				if travel(); saved() != want {
					t.Fatalf("got %s, want %s", saved(), want)
				}
			}
		}
	})
}

// The real engine runs here, and is interrupted at random moments.
func TestEverythingSettlesOnTheLastEdit(t *testing.T) {
	start := read(t, "x = s + t^2\ny = s t + 1\nz = s^2 - t")
	rapid.Check(t, func(t *rapid.T) {
		d := New(nil)
		defer d.Close()
		d.Load(start, Origin{})
		d.WantEquation(true)
		d.Want(LatticePoints, true)
		others := []func(){d.Undo, d.Redo, d.Stop, d.StartReplay, d.AttachFormulas, func() { d.SelectVertex(0) }, func() { d.SelectFacet(0) }}
		for range rapid.IntRange(1, 6).Draw(t, "edits") {
			randomEdit(t, d)
			others[rapid.IntRange(0, len(others)-1).Draw(t, "other")]()
			answers := rapid.IntRange(0, 3).Draw(t, "answers")
			d.WaitUntil(func() bool { answers--; return answers < 0 })
		}
		d.Wait()
		run, cells := d.Run(), d.Subdivisions()
		if run.Running || run.Stale || !sameProblem(run.Problem, d.Problem()) || d.Message() != "" {
			t.Fatalf("run %+v, message %q", run, d.Message())
		}
		if cells.Status == Working || len(cells.List) > 0 && !sameProblem(cells.Problem, d.Problem()) {
			t.Fatalf("subdivisions %+v", cells)
		}
		if s := d.Selection(); s.Face == Vertex && len(cells.List) == 1 && !sameVector(cells.List[0].Vertex, run.Result.Polytope.Vertices()[s.Index]) {
			t.Fatalf("vertex %d is chosen, but the cells give %v", s.Index, cells.List[0].Vertex)
		}
	})
}
