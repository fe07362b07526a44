package ui

import "fyne.io/fyne/v2"

// fileMenu is called once, after the pages are built.
func (w *window) fileMenu() *fyne.Menu {
	return fyne.NewMenu("File", w.exportItems()...)
}

// start opens the first document, before the window shows. An empty source means what was last open, or the bicubic.
func (w *window) start(source string) error { return nil }

// open replaces the document with a file or example:NAME, asking first if that would discard changes.
func (w *window) open(source string) {}

// paste reads the clipboard's text as a problem. It is called when no text box has the keyboard.
func (w *window) paste(text string) {}

// files is the state behind the File menu.
type files struct{}
