package work

import (
	"context"
	"errors"
	"slices"
	"testing"
)

func TestEachDoesEveryTaskOnce(t *testing.T) {
	counts := make([]int, 100)
	if err := (Job{Context: t.Context(), Threads: 3}).Each(len(counts), func(_, i int) { counts[i]++ }); err != nil || slices.Min(counts) != 1 || slices.Max(counts) != 1 {
		t.Errorf("got %v, %v", counts, err)
	}
}

func TestEachStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	done := 0
	if err := (Job{Context: ctx, Threads: 1}).Each(100, func(_, _ int) { done++; cancel() }); !errors.Is(err, context.Canceled) || done != 1 {
		t.Errorf("did %d tasks, and got %v", done, err)
	}
}

func TestAPanicReachesTheCaller(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "broken" {
			t.Errorf("recovered %v", cause)
		}
	}()
	t.Errorf("returned %v", Job{Context: t.Context()}.Each(4, func(_, _ int) { panic("broken") }))
}
