package ui

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

func TestAPaneFillsTheWindowAndGoesBack(t *testing.T) {
	w := newTestWindow(t)
	for i, p := range w.panes {
		before := p.content.Size()
		test.Tap(p.fill)
		if got, whole := p.content.Size(), w.splits[2].content.Size(); got != whole {
			t.Errorf("pane %d has %v of %v", i, got, whole)
		}
		chooseFromMenu(t, w, "View", "Fill")
		if got := p.content.Size(); got != before {
			t.Errorf("pane %d came back at %v, not %v", i, got, before)
		}
	}
}

func TestAGutterMovesByMouseAndKeyboard(t *testing.T) {
	w := newTestWindow(t)
	s, left := w.splits[2], w.panes[0].content
	before := left.Size().Width
	s.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(50+gutter/2, 9)}})
	if moved := left.Size().Width - before; moved < 49 || moved > 51 {
		t.Errorf("a drag by 50 moved the gutter by %v", moved)
	}
	for range 100 {
		s.TypedKey(&fyne.KeyEvent{Name: fyne.KeyLeft})
	}
	if got := left.Size().Width; got != left.MinSize().Width {
		t.Errorf("the pane is %v wide, not its least width", got)
	}
	chooseFromMenu(t, w, "View", "Reset the Panes")
	if got := left.Size().Width; got != before {
		t.Errorf("the reset gave %v, not %v", got, before)
	}
}
