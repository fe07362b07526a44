// Package atomicfile writes files so that a failure, a full disk or a kill leaves the old contents whole.
package atomicfile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	draftPrefix = ".eliminant-"
	draftSuffix = ".partial"
	// A draft untouched for this long was left by a writer that was killed.
	abandonedAfter = 24 * time.Hour
	maxLinks       = 40
)

// Write replaces the file at path with what fill writes, or leaves it as it was. It follows symbolic links
// and keeps the file's permissions. An error of fill's own comes back unchanged.
func Write(path string, fill func(io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return replace(path, nil, fill)
	case err != nil:
		return failure(path, err)
	case old.IsDir():
		return failure(path, errors.New("it is a folder"))
	case !old.Mode().IsRegular():
		return stream(path, fill)
	case old.Mode().Perm()&0o222 == 0:
		return failure(path, errors.New("the file is read-only"))
	}
	return replace(path, old, fill)
}

// WriteBytes is Write for contents already in memory.
func WriteBytes(path string, data []byte) error {
	return Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// stream serves pipes and devices, which a rename would destroy.
func stream(path string, fill func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return failure(path, err)
	}
	if err := pour(path, file, fill); err != nil {
		_ = file.Close() // the first error is the cause
		return err
	}
	return failure(path, file.Close())
}

func replace(path string, old fs.FileInfo, fill func(io.Writer) error) error {
	target := followLinks(path)
	folder := filepath.Dir(target)
	draft, err := os.OpenFile(filepath.Join(folder, draftPrefix+rand.Text()+draftSuffix), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return failure(path, err)
	}
	renamed := false
	defer func() { // also runs if fill panics
		if !renamed {
			_ = draft.Close()
			_ = os.Remove(draft.Name())
		}
	}()
	if old != nil {
		_ = draft.Chmod(old.Mode().Perm()) // some file systems have no permissions
	}
	if err := pour(path, draft, fill); err != nil {
		return err
	}
	if err := errors.Join(draft.Sync(), draft.Close()); err != nil {
		return failure(path, err)
	}
	if err := os.Rename(draft.Name(), target); err != nil {
		return failure(path, err)
	}
	renamed = true
	tidy(folder)
	return nil
}

// pour reports a write error even if fill ignores it.
func pour(path string, file io.Writer, fill func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(file, 64<<10)
	err := fill(buffer)
	if flushErr := buffer.Flush(); flushErr != nil {
		return failure(path, flushErr)
	}
	return err
}

// followLinks resolves path even where the last link dangles.
func followLinks(path string) string {
	for range maxLinks {
		if folder, err := filepath.EvalSymlinks(filepath.Dir(path)); err == nil {
			path = filepath.Join(folder, filepath.Base(path))
		}
		link, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(link) {
			link = filepath.Join(filepath.Dir(path), link)
		}
		path = link
	}
	return path
}

// tidy makes the rename durable where the system can, and removes abandoned drafts. The new file is in
// place by now, so nothing here is worth failing for.
func tidy(folder string) {
	dir, err := os.Open(folder)
	if err != nil {
		return
	}
	defer func() { _ = dir.Close() }()
	_ = dir.Sync()
	entries, _ := dir.ReadDir(-1)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), draftPrefix) || !strings.HasSuffix(entry.Name(), draftSuffix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > abandonedAfter {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}

// failure names the user's path in place of the draft's. It passes nil through.
func failure(path string, err error) error {
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
