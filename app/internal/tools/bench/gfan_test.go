package main

import (
	"errors"
	"os/exec"
	"slices"
	"testing"
)

func TestGfanReadsOurSupports(t *testing.T) {
	list, err := inputs()
	if err != nil {
		t.Fatal(err)
	}
	// The third is a projection, so it tests the 0/1 vector too.
	for _, in := range list[:3] {
		theirs, err := gfanFVector(t.Context(), in.problem)
		if errors.Is(err, exec.ErrNotFound) {
			t.Skip("gfan is not installed")
		} else if err != nil {
			t.Fatal(err)
		}
		result, _, err := measure(t.Context(), in.problem, 1)
		if err != nil {
			t.Fatal(err)
		}
		if ours, err := result.Polytope.FVector(t.Context()); err != nil || !slices.Equal(ours, theirs) {
			t.Errorf("%s: our f-vector is %v (%v), and Gfan's is %v", in.name, ours, err, theirs)
		}
	}
}
