package document

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"
	"time"
)

// ErrStopped is the outcome of work that the user stopped.
var ErrStopped = errors.New("stopped")

// A PanicError is a panic in a background job.
type PanicError struct{ Value, Stack string }

func (e *PanicError) Error() string { return "internal error: " + e.Value }

// A Job does one kind of work in the background, and only its latest answer counts. Call its methods on the
// document's goroutine.
type Job[T any] struct {
	doc *Document
	// slots lets new work start beside one predecessor that is slow to cancel, but not beside a pile of them.
	slots   chan struct{}
	current *attempt
	next    func()
}

type attempt struct{ cancel context.CancelFunc }

// NewJob returns a Job that ends with the document.
func NewJob[T any](d *Document) *Job[T] { return &Job[T]{doc: d, slots: make(chan struct{}, 2)} }

// Start cancels the work before, whose done never runs. Then work runs on another goroutine, and done on
// the document's. A panic in work reaches done as a *PanicError, and becomes the document's Message.
func (j *Job[T]) Start(work func(context.Context) (T, error), done func(T, error)) {
	j.StartReporting(func(ctx context.Context, _ func(func())) (T, error) { return work(ctx) }, done)
}

// StartReporting is Start for work that reports as it goes. What it passes to post runs on the document's
// goroutine, unless the work has been replaced by then.
func (j *Job[T]) StartReporting(work func(ctx context.Context, post func(func())) (T, error), done func(T, error)) {
	j.Cancel()
	ctx, cancel := context.WithCancel(j.doc.mail.ctx)
	this := &attempt{cancel}
	j.current = this
	post := func(report func()) {
		j.doc.mail.post(func() {
			if j.current == this {
				report()
			}
		})
	}
	j.doc.mail.spawn(func() func() {
		defer cancel()
		value, err := j.guard(ctx, func() (T, error) { return work(ctx, post) })
		return func() { j.finish(this, value, err, done) }
	})
}

// Queue is Start, except that running work ends first and is heard. Only the latest queued work is kept.
// Use it where requests come faster than answers, as from a slider, and Start would never show one.
func (j *Job[T]) Queue(work func(context.Context) (T, error), done func(T, error)) {
	if j.current == nil {
		j.Start(work, done)
		return
	}
	j.next = func() { j.Start(work, done) }
}

func (j *Job[T]) guard(ctx context.Context, work func() (T, error)) (value T, err error) {
	select {
	case j.slots <- struct{}{}:
	case <-ctx.Done():
		return value, ctx.Err()
	}
	defer func() {
		<-j.slots
		if cause := recover(); cause != nil {
			err = &PanicError{Value: fmt.Sprint(cause), Stack: string(debug.Stack())}
		}
	}()
	return work()
}

func (j *Job[T]) finish(this *attempt, value T, err error, done func(T, error)) {
	if j.current != this {
		return
	}
	next := j.next
	j.current, j.next = nil, nil
	if crash, ok := errors.AsType[*PanicError](err); ok {
		j.doc.say("A computation failed with an internal error (" + crash.Value + "). Your work is unharmed.")
	} else if errors.Is(err, context.Canceled) {
		err = ErrStopped
	}
	if next != nil {
		next() // first, so that done can cancel or replace it
	}
	done(value, err)
}

// Cancel ends the work and drops its answer.
func (j *Job[T]) Cancel() {
	j.Stop()
	j.current = nil
}

// Stop ends the work but lets done hear what it returns, with ErrStopped in place of context.Canceled.
func (j *Job[T]) Stop() {
	j.next = nil
	if j.current != nil {
		j.current.cancel()
	}
}

// Running reports whether an answer is still to come.
func (j *Job[T]) Running() bool { return j.current != nil }

// paced drops a pause that only serves someone at the keyboard, if there is no dispatcher and so no such person.
func (d *Document) paced(length time.Duration) time.Duration {
	if d.mail.dispatch == nil {
		return 0
	}
	return length
}

func pause(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
	case <-ctx.Done():
	}
	return ctx.Err()
}

// Status is the stage that a background result has reached.
type Status int

// The stages.
const (
	Idle Status = iota // not asked for, stopped, or too costly to compute unasked
	Working
	Ready
	Failed
)

// An Outcome is a background result. Value is set when it is Ready, and Err when it has Failed.
type Outcome[T any] struct {
	Status Status
	Value  T
	Err    error
}

func outcome[T any](value T, err error) Outcome[T] {
	switch {
	case err == nil:
		return Outcome[T]{Status: Ready, Value: value}
	case errors.Is(err, ErrStopped), errors.Is(err, context.DeadlineExceeded):
		return Outcome[T]{}
	}
	return Outcome[T]{Status: Failed, Err: err}
}
