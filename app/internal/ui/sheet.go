package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// A sheetCloser is a sheet's Close button. It holds the keyboard, to scroll the sheet and to close it on Escape.
type sheetCloser struct {
	button
	scroll *container.Scroll
}

func (c *sheetCloser) TypedKey(e *fyne.KeyEvent) {
	screenful := c.scroll.Size().Height - 2*noticeLeading
	steps := map[fyne.KeyName]float32{
		fyne.KeyUp: -2 * noticeLeading, fyne.KeyDown: 2 * noticeLeading,
		fyne.KeyPageUp: -screenful, fyne.KeyPageDown: screenful,
	}
	if step, ok := steps[e.Name]; ok {
		c.scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, -step)})
	} else if e.Name == fyne.KeyEscape {
		c.action()
	} else {
		c.button.TypedKey(e)
	}
}

// showSheet puts something to read in front of the panes, at the given size or as much of it as fits.
func (w *window) showSheet(title string, size fyne.Size, content fyne.CanvasObject) {
	c := w.frame.Canvas()
	if w.covered() {
		return
	}
	closer := &sheetCloser{scroll: container.NewVScroll(content)}
	closer.text, closer.style = "Close", outlinedButton
	closer.ExtendBaseWidget(closer)
	column := newColumn(closer.scroll, newBar(newHeading(title), closer), newRule(), newSpace(margin), closer.scroll)
	sheet := widget.NewModalPopUp(inset(column, gap, margin), c)
	closer.action = sheet.Hide
	sheet.Resize(size.Min(c.Size().SubtractWidthHeight(48, 48)))
	sheet.Show()
	c.Focus(closer)
}
