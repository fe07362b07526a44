package document

import (
	"context"
	"errors"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"eliminant/engine"
)

func answer(n int) func(context.Context) (int, error) {
	return func(context.Context) (int, error) { return n, nil }
}

func untilCancelled(ctx context.Context) (int, error) {
	<-ctx.Done()
	return -1, ctx.Err()
}

func TestOnlyTheLatestWorkIsHeard(t *testing.T) {
	d := blank(t)
	job := NewJob[int](d)
	var heard []int
	hear := func(n int, _ error) { heard = append(heard, n) }
	job.StartReporting(func(ctx context.Context, post func(func())) (int, error) {
		post(func() { hear(-2, nil) })
		return untilCancelled(ctx)
	}, hear)
	job.Start(answer(1), hear)
	job.Start(answer(2), hear)
	d.Wait()
	wantEqual(t, "answers", []int{2}, heard)
}

func TestQueueHearsTheRunningAndTheLatest(t *testing.T) {
	d := blank(t)
	job := NewJob[int](d)
	var heard []int
	for n := range 5 {
		job.Queue(answer(n), func(n int, _ error) { heard = append(heard, n) })
	}
	d.Wait()
	wantEqual(t, "answers", []int{0, 4}, heard)
}

func TestStoppedWorkIsHeard(t *testing.T) {
	d := blank(t)
	job := NewJob[int](d)
	var heard error
	job.Start(untilCancelled, func(_ int, err error) { heard = err })
	job.Stop()
	d.Wait()
	if !errors.Is(heard, ErrStopped) || job.Running() {
		t.Errorf("heard %v, running %v", heard, job.Running())
	}
}

func TestPanicBecomesAMessage(t *testing.T) {
	d := opened(t, triangles)
	d.compute = func(context.Context, engine.Problem, engine.Options) (*engine.Result, error) { panic("out of order") }
	d.AddPoint(0, []int64{1, 1})
	d.Wait()
	if !strings.Contains(d.Message(), "out of order") || !strings.Contains(d.Run().Sentence(), "Internal error") {
		t.Errorf("message %q, sentence %q", d.Message(), d.Run().Sentence())
	}
	d.compute = engine.Compute
	d.Undo()
	d.Wait()
	if d.Run().Result == nil || d.Message() != "" {
		t.Errorf("the document did not live on: %+v, %q", d.Run(), d.Message())
	}
}

func TestTheDispatcherHoldsOneRequest(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		queue := make(chan func(), 100)
		d := New(func(f func()) { queue <- f })
		defer d.Close()
		heard := 0
		for range 50 {
			NewJob[int](d).Start(answer(1), func(n int, _ error) { heard += n })
		}
		synctest.Wait()
		wantEqual(t, "requests", 1, len(queue))
		(<-queue)()
		wantEqual(t, "answers", 50, heard)
	})
}

func TestNothingIsDeliveredAfterClose(t *testing.T) {
	queue := make(chan func(), 100)
	d := New(func(f func()) { queue <- f })
	NewJob[int](d).Start(answer(1), func(int, error) { t.Error("a closed document delivered an answer") })
	NewJob[int](d).Start(untilCancelled, func(int, error) { t.Error("a closed document delivered an answer") })
	deliver := <-queue
	d.Close()
	deliver()
}

func TestProgressIsThrottled(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := blank(t)
		d.compute = func(_ context.Context, _ engine.Problem, options engine.Options) (*engine.Result, error) {
			for done := range 1000 {
				<-time.After(time.Millisecond)
				options.Progress(engine.Progress{Done: done})
			}
			return nil, errors.New("enough")
		}
		var shown []int
		d.Listen(func(c Change) {
			if c.Has(ProgressChanged) && d.Run().Running {
				shown = append(shown, d.Run().Progress.Done)
			}
		})
		d.Rerun()
		d.Wait()
		if len(shown) != 9 || shown[0] != 150 {
			t.Errorf("progress was shown at %v ms, want every 100 from 150", shown)
		}
	})
}

func TestAListenerMayEdit(t *testing.T) {
	d := blank(t)
	var heard []bool
	d.Listen(func(c Change) {
		if c.Has(ProblemChanged) {
			d.Say("edited")
		}
	})
	d.Listen(func(c Change) { heard = append(heard, c.Has(MessageChanged)) })
	d.AddPoint(0, []int64{0, 0})
	wantEqual(t, "the order of changes", []bool{false, true}, heard)
}
