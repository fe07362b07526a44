package document

import (
	"context"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/gofrs/flock"

	"eliminant/app/internal/atomicfile"
)

const (
	maxRecent = 10
	// Another window holds the lock for milliseconds. If it has hung, go on without.
	lockPatience = time.Second
)

// A session is what one start of the program passes to the next.
type session struct {
	Last   string   `json:"last,omitempty"`
	Recent []string `json:"recent,omitempty"`
}

func (s *session) visit(source string) {
	s.Last = source
	if source != "" && !strings.HasPrefix(source, ExamplePrefix) {
		s.forget(source)
		s.Recent = slices.Insert(s.Recent[:min(len(s.Recent), maxRecent-1)], 0, source)
	}
}

func (s *session) forget(path string) {
	s.Recent = slices.DeleteFunc(s.Recent, func(p string) bool { return p == path })
}

// memory stores the session in a folder. It holds no work, so its failures are passed over.
type memory struct{ folder string }

func (m memory) path() string { return filepath.Join(m.folder, "session.json") }

func (m memory) read() session {
	var s session
	if data, err := readFile(m.path()); m.folder == "" || err != nil || json.Unmarshal(data, &s) != nil {
		return session{}
	}
	return s
}

// update rereads the session under a lock, so that windows add to each other's lists. It returns the recent files.
func (m memory) update(change func(*session)) []string {
	if m.folder == "" || os.MkdirAll(m.folder, 0o700) != nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(context.Background(), lockPatience)
	defer cancel()
	lock := flock.New(filepath.Join(m.folder, "session.lock"))
	_, _ = lock.TryLockContext(ctx, 5*time.Millisecond)
	defer func() { _ = lock.Close() }()

	s := m.read()
	change(&s)
	if data, err := json.MarshalIndent(s, "", "  "); err == nil {
		_ = atomicfile.WriteBytes(m.path(), data)
	}
	return s.Recent
}
