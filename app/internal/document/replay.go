package document

import (
	"context"

	"eliminant/engine"
)

// maxReplaySteps is more than a slider can tell apart.
const maxReplaySteps = 2000

// A Replay is the state of the slider over Algorithm 1. An edit of the problem ends it.
type Replay struct {
	// Status is Idle when there is no replay, and Working while it is recorded.
	Status Status
	Err    error
	// Len counts the frames, and Complete tells whether the last is the whole polytope.
	Len      int
	Complete bool
	// Position is the slider's. Frame, nil at first, is number Shown, which catches up with it.
	Position, Shown int
	Frame           *engine.Frame
}

type replayState struct {
	Replay
	recorded  *engine.Replay
	recording *Job[*engine.Replay]
	seeking   *Job[*engine.Frame]
}

func (r *replayState) init(d *Document) {
	r.recording, r.seeking = NewJob[*engine.Replay](d), NewJob[*engine.Frame](d)
}

// Replay returns the state of the replay.
func (d *Document) Replay() Replay { return d.replay.Replay }

// StartReplay records Algorithm 1 on the current problem, and shows the first frame.
func (d *Document) StartReplay() {
	defer d.announce()
	d.endReplay()
	r, problem := &d.replay, d.draft.problem
	r.Status = Working
	d.changed |= ReplayChanged
	r.recording.Start(func(ctx context.Context) (*engine.Replay, error) {
		return engine.Record(ctx, problem, maxReplaySteps)
	}, func(recorded *engine.Replay, err error) {
		found := outcome(recorded, err)
		r.Replay = Replay{Status: found.Status, Err: found.Err}
		d.changed |= ReplayChanged
		if err == nil {
			r.recorded, r.Len, r.Complete = recorded, recorded.Len(), recorded.Complete()
			d.seek(0)
		}
	})
}

// SeekReplay moves to frame k, or to the nearest that exists.
func (d *Document) SeekReplay(k int) {
	r := &d.replay
	if k = max(0, min(k, r.Len-1)); r.Status == Ready && k != r.Position {
		d.seek(k)
		d.announce()
	}
}

func (d *Document) seek(k int) {
	r, recorded := &d.replay, d.replay.recorded
	r.Position = k
	d.changed |= ReplayChanged
	r.seeking.Queue(func(ctx context.Context) (*engine.Frame, error) {
		return recorded.Frame(ctx, k)
	}, func(frame *engine.Frame, err error) {
		r.Shown, r.Frame, r.Err = k, frame, err
		d.changed |= ReplayChanged
	})
}

// EndReplay goes back to the finished polytope.
func (d *Document) EndReplay() {
	d.endReplay()
	d.announce()
}

func (d *Document) endReplay() {
	r := &d.replay
	if r.Status != Idle {
		r.recording.Cancel()
		r.seeking.Cancel()
		r.Replay, r.recorded = Replay{}, nil
		d.changed |= ReplayChanged
	}
}
