package ui

import "fyne.io/fyne/v2"

// exportItems are the File menu's items for figures and other programs' formats.
func (w *window) exportItems() []*fyne.MenuItem { return nil }

// showExport opens the Export dialog on what a page shows.
func (w *window) showExport(p *page) {}
