package experiment

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"eliminant/engine"
)

func mustDraw(t rapid.TB, f Family) engine.Problem {
	t.Helper()
	problem, err := f.Problem()
	if err != nil {
		t.Fatal(err)
	}
	return problem
}

func inRegion(f Family, exponents []int64) bool {
	var sum int64
	for _, e := range exponents {
		sum += e
	}
	if f.Shape == Dense {
		return slices.Min(exponents) >= 0 && sum <= int64(f.Degree)
	}
	return slices.Min(exponents) >= 0 && slices.Max(exponents) <= int64(f.Degree/2)
}

func TestFamilyHasItsPointsInItsRegion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 5).Draw(t, "variables")
		f := Family{
			Shape:     rapid.SampledFrom([]Shape{Dense, Sparse}).Draw(t, "shape"),
			Purpose:   rapid.SampledFrom([]Purpose{Implicitization, UResultant, Projection}).Draw(t, "purpose"),
			Variables: n,
			Points:    rapid.IntRange(3*n+3, 6*n+6).Draw(t, "points"),
			Symbolic:  n + 1,
			Degree:    rapid.IntRange(20, 40).Draw(t, "degree"),
			Seed:      rapid.Uint64().Draw(t, "seed"),
		}
		problem := mustDraw(t, f)
		distinct, symbolic := map[string]bool{}, 0
		for i, support := range problem.Supports {
			for _, point := range support {
				if !inRegion(f, point.Exponents) {
					t.Fatalf("%v lies outside the region", point.Exponents)
				}
				distinct[fmt.Sprint(i, point.Exponents)] = true
				if point.Symbolic {
					symbolic++
				}
			}
		}
		if len(problem.Supports) != n+1 || len(distinct) != f.Points || symbolic != n+1 {
			t.Fatalf("%d supports, %d distinct points, %d symbolic", len(problem.Supports), len(distinct), symbolic)
		}
	})
}

func TestFamilyDependsOnItsSeedAlone(t *testing.T) {
	f := Family{Shape: Dense, Purpose: Implicitization, Variables: 2, Points: 30, Degree: 20, Seed: 1}
	first := mustDraw(t, f)
	if diff := cmp.Diff(first, mustDraw(t, f)); diff != "" {
		t.Error(diff)
	}
	f.Seed++
	if cmp.Equal(first, mustDraw(t, f)) {
		t.Error("another seed gave the same family")
	}
}

func TestFamilyCanFillItsRegion(t *testing.T) {
	for shape, room := range map[Shape]int{Dense: 15, Sparse: 9} {
		f := Family{Shape: shape, Purpose: Implicitization, Variables: 2, Points: 3 * room, Degree: 4}
		if got := len(mustDraw(t, f).Supports[2]); got != room {
			t.Errorf("%s: %d points, want %d", shape, got, room)
		}
		f.Points++
		if _, err := f.Problem(); err == nil || !strings.Contains(err.Error(), "too many") {
			t.Errorf("%s with one more point: %v", shape, err)
		}
	}
}

func TestFamilyRefusesTooFewPoints(t *testing.T) {
	_, err := Family{Shape: Dense, Purpose: UResultant, Variables: 2, Points: 6, Degree: 9}.Problem()
	if err == nil || !strings.Contains(err.Error(), "needs 7") {
		t.Errorf("got %v", err)
	}
}
