// Package document is the model behind the window: the open problem, its history, the selection, and the
// background jobs that keep the results up to date. It knows no widgets.
//
// A Document belongs to one goroutine, and none of its methods waits for the engine. Jobs work on immutable
// values and post their answers back to that goroutine, so there is nothing to lock. Whatever a method
// returns is shared: read it, never write.
package document

import (
	"context"
	"time"

	"eliminant/engine"
)

// A Change is a set of the parts of a Document that changed.
type Change uint

// The parts of a Document, each named for the methods that read it.
const (
	Loaded             Change = 1 << iota // another document replaced this one; every other bit is set too
	ProblemChanged                        // Problem, Single, Preset, Warnings
	RedundantChanged                      // Redundant
	RunChanged                            // Run started, ended or went stale; Options, Runs
	ResultChanged                         // Run().Result is another one, or nil
	ProgressChanged                       // Run().Progress
	FactsChanged                          // Facts
	SelectionChanged                      // Selection
	SubdivisionChanged                    // Subdivisions, Lifting
	ReplayChanged                         // Replay
	FormulasChanged                       // Formulas, Reading, Ranges
	EquationChanged                       // Equation, TermLimit
	ClaimChanged                          // Claim, Verdict
	ViewChanged                           // View
	FileChanged                           // Origin, Title, Modified, UndoLabel, RedoLabel
	MessageChanged                        // Message

	Everything = MessageChanged<<1 - 1
)

// Has reports whether c holds any of parts.
func (c Change) Has(parts Change) bool { return c&parts != 0 }

// A Document is the open problem and all that follows from it.
type Document struct {
	mail      *mailbox
	listeners []func(Change)
	changed   Change
	telling   bool
	message   string

	draft   draft
	history history
	view    View
	options Options
	file    fileState

	run       runState
	facts     factState
	selection selectionState
	replay    replayState
	parsing   *Job[parsed]
	equation  equationState

	// Tests replace these.
	compute func(context.Context, engine.Problem, engine.Options) (*engine.Result, error)
	now     func() time.Time
}

// New returns an empty document. dispatch must arrange, without blocking, for its argument to run later on
// the document's goroutine. If it is nil, answers arrive only inside Wait and WaitUntil.
func New(dispatch func(func())) *Document {
	d := &Document{compute: engine.Compute, now: time.Now}
	d.mail = newMailbox(dispatch, d.announce)
	d.run.init(d)
	d.facts.init(d)
	d.selection.init(d)
	d.replay.init(d)
	d.equation.init(d)
	d.parsing = NewJob[parsed](d)
	d.Load(Blank(), Origin{})
	return d
}

// Listen calls listener after every change, on the document's goroutine. A listener may edit the document.
func (d *Document) Listen(listener func(Change)) { d.listeners = append(d.listeners, listener) }

// announce ends every method that changes something, so listeners never see a change half made.
func (d *Document) announce() {
	if d.telling {
		return
	}
	d.telling = true
	defer func() { d.telling = false }()
	for d.changed != 0 {
		change := d.changed
		d.changed = 0
		for _, listener := range d.listeners {
			listener(change)
		}
	}
}

// Message is the latest news for the status bar, such as a save or a job's panic. The next edit clears it.
func (d *Document) Message() string { return d.message }

// Say sets the Message.
func (d *Document) Say(message string) {
	d.say(message)
	d.announce()
}

func (d *Document) say(message string) {
	if message != d.message {
		d.message = message
		d.changed |= MessageChanged
	}
}

// Wait delivers answers until no job is left. It is for commands and tests.
func (d *Document) Wait() { d.mail.wait(func() bool { return false }) }

// WaitUntil is Wait, but ends as soon as ready is true. It reports whether that happened.
func (d *Document) WaitUntil(ready func() bool) bool { return d.mail.wait(ready) }

// Close cancels every job and waits for their goroutines. No listener or callback runs afterwards,
// and none may call Close.
func (d *Document) Close() {
	d.mail.detach()
	d.listeners = nil
	d.mail.close()
}
