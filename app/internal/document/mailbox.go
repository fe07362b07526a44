package document

import (
	"context"
	"sync"
)

// A mailbox carries letters from jobs to the document's goroutine. However many wait, the dispatcher's own
// queue, which may be unbounded, holds at most one request to deliver them.
type mailbox struct {
	dispatch  func(func())
	delivered func()
	ctx       context.Context // ends when the document closes
	cancel    context.CancelFunc
	workers   sync.WaitGroup
	unheard   int // workers whose last letter is not delivered yet
	bell      chan struct{}

	// A dispatcher that is shutting down may run its work on the caller. The gate keeps that from meeting close.
	gate     sync.Mutex
	detached bool

	mu        sync.Mutex
	letters   []func()
	requested bool
}

func newMailbox(dispatch func(func()), delivered func()) *mailbox {
	ctx, cancel := context.WithCancel(context.Background())
	return &mailbox{dispatch: dispatch, delivered: delivered, ctx: ctx, cancel: cancel, bell: make(chan struct{}, 1)}
}

// spawn runs work on a new goroutine, and then the letter it returns on the document's.
func (m *mailbox) spawn(work func() (letter func())) {
	if m.ctx.Err() != nil {
		return
	}
	m.unheard++
	m.workers.Go(func() {
		letter := work()
		m.post(func() {
			m.unheard--
			letter()
		})
	})
}

// post may be called from any goroutine.
func (m *mailbox) post(letter func()) {
	m.mu.Lock()
	m.letters = append(m.letters, letter)
	request := !m.requested && m.dispatch != nil && m.ctx.Err() == nil
	m.requested = true
	m.mu.Unlock()
	select {
	case m.bell <- struct{}{}:
	default:
	}
	if request {
		m.dispatch(m.deliverDispatched)
	}
}

func (m *mailbox) deliverDispatched() {
	m.gate.Lock()
	defer m.gate.Unlock()
	if !m.detached {
		m.deliver()
	}
}

// detach leaves all further delivery to wait.
func (m *mailbox) detach() {
	m.gate.Lock()
	defer m.gate.Unlock()
	m.detached = true
}

// deliver leaves later letters to a later call, so that the window can paint in between.
func (m *mailbox) deliver() {
	m.mu.Lock()
	letters := m.letters
	m.letters, m.requested = nil, false
	m.mu.Unlock()
	for _, letter := range letters {
		if m.ctx.Err() != nil {
			return
		}
		letter()
		m.delivered()
	}
}

func (m *mailbox) wait(ready func() bool) bool {
	for !ready() {
		if m.unheard == 0 || m.ctx.Err() != nil {
			return false
		}
		<-m.bell
		m.deliver()
	}
	return true
}

func (m *mailbox) close() {
	m.cancel()
	m.workers.Wait()
}
