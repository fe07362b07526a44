package document

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func backups(t *testing.T, folder string) []string {
	t.Helper()
	names, err := filepath.Glob(filepath.Join(folder, "recovery", "*"))
	must(t, err)
	return names
}

func TestUnsavedWorkOutlivesAKill(t *testing.T) {
	folder, path := t.TempDir(), filepath.Join(t.TempDir(), "work")
	k := newTestDesk(t, folder, "")
	must(t, saveTo(k, path))
	saved := fileText(t, path)
	for i := range int64(20) {
		k.doc.AddPoint(0, []int64{i, -1})
	}
	kill(t, k)
	kill(t, newTestDesk(t, folder, "")) // killed again before it did anything

	next := newTestDesk(t, folder, "")
	wantEqual(t, "content", k.doc.Content(), next.doc.Content())
	wantEqual(t, "the saved file", saved, fileText(t, path))
	if !next.doc.Modified() || !strings.HasPrefix(next.doc.Message(), "Recovered") {
		t.Errorf("modified %v, message %q", next.doc.Modified(), next.doc.Message())
	}
	must(t, saveTo(next, ""))
	wantEqual(t, "copies once saved", nil, backups(t, folder))
}

func TestTwoWindowsKeepTheirOwnWork(t *testing.T) {
	folder := t.TempDir()
	a := newTestDesk(t, folder, "")
	a.doc.TypeClaim("a")
	a.doc.Wait()
	b := newTestDesk(t, folder, "")
	wantEqual(t, "what a living window gives up", "", b.doc.Claim())
	b.doc.TypeClaim("b")
	must(t, newTestDesk(t, folder, "").Close(true))
	kill(t, a)
	kill(t, b)

	c := newTestDesk(t, folder, "")
	wantEqual(t, "more work waiting", 1, len(c.Abandoned()))
	d := newTestDesk(t, folder, "")
	wantEqual(t, "claims", []string{"a", "b"}, slices.Sorted(slices.Values([]string{c.doc.Claim(), d.doc.Claim()})))
	if c.Recover(c.Abandoned()[0]) == nil {
		t.Error("two windows recovered the same work")
	}
}

func TestAnotherFileLeavesAbandonedWorkWaiting(t *testing.T) {
	folder, path := t.TempDir(), writeFile(t, "in.txt", triangles)
	k := newTestDesk(t, folder, "")
	k.doc.TypeClaim("x")
	kill(t, k)
	next := newTestDesk(t, folder, path)
	wantEqual(t, "title", "in.txt", next.doc.Title())
	next.doc.TypeClaim("given up")
	must(t, next.Recover(next.Abandoned()[0]))
	next.doc.Wait()
	wantEqual(t, "claim", "x", next.doc.Claim())
	must(t, next.Close(true))
	wantEqual(t, "copies once discarded", nil, backups(t, folder))
}

func TestEndingWithoutAskingKeepsTheLastEdit(t *testing.T) {
	folder, path := t.TempDir(), writeFile(t, "in.txt", triangles)
	k := newTestDesk(t, folder, path)
	k.doc.TypeClaim("x")
	k.doc.TypeClaim("x+y")
	must(t, k.Close(false))
	wantEqual(t, "claim", "x+y", newTestDesk(t, folder, path).doc.Claim())
}

func TestUndoneWorkIsNotRecovered(t *testing.T) {
	folder := t.TempDir()
	k := newTestDesk(t, folder, "")
	k.doc.TypeClaim("x")
	k.doc.Undo()
	kill(t, k)
	wantEqual(t, "copies", nil, backups(t, folder))
}

func TestAnUnreadableCopyIsLeftAlone(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "recovery", "NEWER.json")
	const text = `{"document": {"format": "eliminant", "version": 2}}`
	must(t, os.Mkdir(filepath.Dir(path), 0o700))
	must(t, os.WriteFile(path, []byte(text), 0o600))
	k := newTestDesk(t, folder, "")
	wantEqual(t, "source", firstSource, k.doc.Origin().Source)
	must(t, k.Close(true))
	wantEqual(t, "the copy", text, fileText(t, path))
}

func TestAFailedCopyIsReported(t *testing.T) {
	k := newTestDesk(t, writeFile(t, "not a folder", ""), "")
	k.doc.TypeClaim("x")
	k.doc.Wait()
	if !strings.Contains(k.doc.Message(), "could not be backed up") {
		t.Errorf("message = %q", k.doc.Message())
	}
}

func TestACopyOlderThanTheFileIsOnlyOffered(t *testing.T) {
	folder, path := t.TempDir(), writeFile(t, "work", string(versionOne(t)))
	k := newTestDesk(t, folder, path)
	k.doc.TypeClaim("older")
	kill(t, k)
	must(t, os.Chtimes(path, time.Time{}, time.Now().Add(time.Minute)))
	next := newTestDesk(t, folder, "")
	wantEqual(t, "claim", versionOneContent().Claim, next.doc.Claim())
	wantEqual(t, "work waiting", 1, len(next.Abandoned()))
}

func TestCopiesKeepUpWithSteadyTyping(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const keystroke = 30 * time.Millisecond
		d := New(func(func()) {})
		k := NewDesk(d, t.TempDir())
		defer func() { must(t, k.Close(true)) }()
		copies := map[int]bool{}
		for typed := 1; typed <= 100; typed++ {
			d.TypeClaim(strings.Repeat("x", typed))
			<-time.After(keystroke)
			synctest.Wait()
			d.mail.deliver()
			synctest.Wait()
			content, _, err := k.recovery.slot.read()
			must(t, err)
			if behind := time.Duration(typed-len(content.Claim)) * keystroke; behind > copyInterval {
				t.Fatalf("the copy is %v behind", behind)
			}
			copies[len(content.Claim)] = true
		}
		if len(copies) > 7 {
			t.Errorf("%d copies in three seconds", len(copies))
		}
	})
}

func TestACopyOfWhatWasSavedIsDropped(t *testing.T) {
	folder, path := t.TempDir(), writeFile(t, "work", string(versionOne(t)))
	k := newTestDesk(t, folder, path)
	k.doc.TypeClaim("saved")
	kill(t, k)
	_, err := writeDocument(Origin{Path: path}, k.doc.Content())
	must(t, err)
	next := newTestDesk(t, folder, "")
	wantEqual(t, "claim", "saved", next.doc.Claim())
	wantEqual(t, "modified", false, next.doc.Modified())
	wantEqual(t, "copies", nil, backups(t, folder))
}
