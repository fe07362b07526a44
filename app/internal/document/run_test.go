package document

import (
	"context"
	"math/big"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"eliminant/engine"
)

func TestTheBicubicOpensComputed(t *testing.T) {
	d := opened(t, bicubicSupports)
	facts := d.Facts()
	wantEqual(t, "f-vector", []int64{6, 9, 5}, facts.FVector.Value)
	wantEqual(t, "volume", big.NewInt(2915), facts.Volume.Value)
	wantEqual(t, "lattice points", big.NewInt(714), facts.LatticeCount.Value)
	wantEqual(t, "unasked triangulation", Idle, facts.Triangulation.Status)
	wantEqual(t, "chosen vertex", vector(18, 0, 0), selectedVertex(t, d))
	wantEqual(t, "subdivision's vertex", vector(18, 0, 0), d.Subdivisions().List[0].Vertex)
	wantEqual(t, "runs", 1, len(d.Runs()))
	if len(d.Redundant()) == 0 || d.Modified() {
		t.Errorf("redundant %v, modified %v", d.Redundant(), d.Modified())
	}
}

func TestAnUnfinishedDrawingGetsASentence(t *testing.T) {
	d := blank(t)
	if run := d.Run(); run.Result != nil || run.Running || !strings.HasSuffix(run.Sentence(), ".") {
		t.Errorf("run = %+v", run)
	}
	wantEqual(t, "selection", Selection{}, d.Selection())
}

func TestRapidEditsLeaveNoStaleResult(t *testing.T) {
	d := opened(t, bicubicSupports)
	first := d.Run().Result
	held := holdRuns(d)
	d.Listen(func(Change) {
		if run := d.Run(); run.Result != nil && !run.Stale && !sameProblem(run.Problem, d.Problem()) {
			t.Error("an old result is shown as current")
		}
	})
	for i := range int64(30) {
		d.TogglePoint(int(i%3), []int64{4, i % 4})
		if i%5 == 0 {
			<-held
			d.mail.deliver()
		}
		if run := d.Run(); !run.Stale || !run.Running || run.Result != first {
			t.Fatalf("after edit %d, run = %+v", i, run)
		}
	}
	d.compute = engine.Compute
	d.TogglePoint(0, []int64{5, 5})
	d.Wait()
	want, err := engine.Compute(context.Background(), d.Problem(), engine.Options{})
	must(t, err)
	wantEqual(t, "vertices", want.Polytope.Vertices(), d.Run().Result.Polytope.Vertices())
	wantEqual(t, "recorded runs", 2, len(d.Runs()))
}

func TestStopKeepsThePartialPolytope(t *testing.T) {
	d := opened(t, triangles)
	held := holdRuns(d)
	d.AddPoint(2, []int64{2, 0})
	<-held
	d.Stop()
	d.Wait()
	run := d.Run()
	if run.Running || run.Stale || run.Result.Extent != engine.Partial || !strings.HasPrefix(run.Sentence(), "Stopped") {
		t.Fatalf("run = %+v", run)
	}
	wantEqual(t, "subdivision's vertex", selectedVertex(t, d), d.Subdivisions().List[0].Vertex)
	d.compute = engine.Compute
	d.Rerun()
	d.Wait()
	wantEqual(t, "extent after a rerun", engine.Complete, d.Run().Result.Extent)
}

func TestOptionsReachTheEngine(t *testing.T) {
	d := opened(t, bicubicSupports)
	d.SetOptions(Options{Random: 3, Seed: 7})
	d.Wait()
	wantEqual(t, "extent", engine.Sampled, d.Run().Result.Extent)
	d.SetOptions(Options{Approximate: big.NewRat(1, 2)})
	d.Wait()
	if d.Run().Result.OuterVolume == nil {
		t.Error("an approximate run has no bounds")
	}
	d.SetOptions(Options{Approximate: big.NewRat(2, 4)})
	wantEqual(t, "running after the same options", false, d.Run().Running)
}

func TestWantedFactsFollowEdits(t *testing.T) {
	d := opened(t, bicubicSupports)
	d.Request(Edges)
	d.Want(LatticePoints, true)
	d.Wait()
	wantEqual(t, "edges", 9, len(d.Facts().Edges.Value))
	d.RemovePoint(engine.Place{Support: 2, Point: 13})
	d.Wait()
	facts := d.Facts()
	wantEqual(t, "edges of the next result", Idle, facts.Edges.Status)
	wantEqual(t, "listed points", facts.LatticeCount.Value, big.NewInt(int64(len(facts.LatticePoints.Value))))
}

func TestACostlyFactWaitsToBeAskedFor(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		d := blank(t)
		d.facts.measures[Volume] = newMeasure(d, &d.facts.Volume, func(ctx context.Context, _ *engine.Result) (*big.Int, error) {
			return big.NewInt(42), pause(ctx, time.Minute)
		})
		d.Load(read(t, triangles), Origin{})
		d.WaitUntil(func() bool { return d.Facts().Volume.Status == Working })
		wantEqual(t, "running while the volume is tried", false, d.Run().Running)
		d.Wait()
		wantEqual(t, "volume unasked", Idle, d.Facts().Volume.Status)
		wantEqual(t, "the fact after it", Ready, d.Facts().LatticeCount.Status)
		d.Request(Volume)
		d.Wait()
		wantEqual(t, "volume", big.NewInt(42), d.Facts().Volume.Value)
	})
}

func TestClassesOfASecondaryPolytope(t *testing.T) {
	d := opened(t, triangles)
	resultant := d.Run().Result.Polytope.Vertices()
	d.Want(ResultantClasses, true)
	d.Wait()
	wantEqual(t, "classes of a resultant polytope", Idle, d.Facts().ResultantClasses.Status)
	d.SetKind(engine.Secondary)
	d.Wait()
	wantEqual(t, "classes", resultant, d.Facts().ResultantClasses.Value.Vertices)
}

func TestReplayFollowsTheSlider(t *testing.T) {
	d := opened(t, bicubicSupports)
	d.StartReplay()
	d.Wait()
	for k := range 100 {
		d.SeekReplay(k)
	}
	d.Wait()
	replay := d.Replay()
	wantEqual(t, "frame shown", replay.Len-1, replay.Shown)
	wantEqual(t, "last frame", d.Run().Result.Polytope.Vertices(), replay.Frame.Inner.Vertices())
	d.AddPoint(0, []int64{1, 1})
	d.Wait()
	wantEqual(t, "status after an edit", Idle, d.Replay().Status)
}

// BenchmarkClick runs from a click on the bicubic's grid to the new polytope.
func BenchmarkClick(b *testing.B) {
	d := opened(b, bicubicSupports)
	for b.Loop() {
		d.TogglePoint(0, []int64{4, 1})
		d.WaitUntil(func() bool { return !d.Run().Running })
	}
}
