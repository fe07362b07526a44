package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const (
	gutter = 6
	// leastWishedShare is what a wish leaves to the first child.
	leastWishedShare = 0.64
)

// A split shares its space between two children, and is the gutter that the user drags between them.
// A hidden child leaves all of the space to the other.
type split struct {
	widget.BaseWidget
	content       *fyne.Container
	first, second fyne.CanvasObject
	horizontal    bool
	// share is the first child's part of the space.
	share, initialShare float32
	// wish is the length that the second child would like. It counts until the user moves the gutter.
	wish float32
	grip *backdrop
}

func newSplit(horizontal bool, share float32, first, second fyne.CanvasObject) *split {
	s := &split{first: first, second: second, horizontal: horizontal, share: share, initialShare: share}
	s.grip = newBackdrop(theme.ColorNameBackground, "", 1)
	s.ExtendBaseWidget(s)
	a, b := first.MinSize(), second.MinSize()
	least := fyne.NewSize(max(a.Width, b.Width), a.Height+gutter+b.Height)
	if horizontal {
		least = fyne.NewSize(a.Width+gutter+b.Width, max(a.Height, b.Height))
	}
	s.content = container.New(arrangement{least, s.arrange}, first, s, second)
	return s
}

func (s *split) along(size fyne.Size) float32 {
	if s.horizontal {
		return size.Width
	}
	return size.Height
}

func (s *split) arrange(size fyne.Size) {
	put := func(o fyne.CanvasObject, start, length float32) {
		if s.horizontal {
			place(o, start, 0, length, size.Height)
		} else {
			place(o, 0, start, size.Width, length)
		}
	}
	setShown(s, s.first.Visible() && s.second.Visible())
	switch {
	case !s.first.Visible():
		put(s.second, 0, s.along(size))
	case !s.second.Visible():
		put(s.first, 0, s.along(size))
	default:
		room := s.along(size) - gutter
		share := s.share
		if share == s.initialShare {
			share = min(share, max(1-s.wish/room, leastWishedShare))
		}
		length := whole(max(min(share*room, room-s.along(s.second.MinSize())), s.along(s.first.MinSize())))
		put(s.first, 0, length)
		put(s, length, gutter)
		put(s.second, length+gutter, room-length)
	}
}

func (s *split) setWish(length float32) {
	if length != s.wish {
		s.wish = length
		relayout(s.content)
	}
}

// moveBy works from where the gutter is, since the share may have been cut short by a child's least size.
func (s *split) moveBy(distance float32) {
	s.share = (s.along(s.first.Size()) + distance) / (s.along(s.content.Size()) - gutter)
	relayout(s.content)
}

func (s *split) Dragged(e *fyne.DragEvent) {
	s.moveBy(s.along(fyne.NewSize(e.Position.X, e.Position.Y)) - gutter/2)
}

func (s *split) TypedKey(e *fyne.KeyEvent) {
	const step = 24
	if dx, dy, ok := arrow(e.Name); ok {
		s.moveBy(step * float32(dx-dy))
	}
}

func (s *split) Cursor() desktop.Cursor {
	if s.horizontal {
		return desktop.HResizeCursor
	}
	return desktop.VResizeCursor
}

func (s *split) DragEnd()                       {}
func (s *split) TypedRune(rune)                 {}
func (s *split) MouseMoved(*desktop.MouseEvent) {}
func (s *split) MouseIn(*desktop.MouseEvent)    { s.light(theme.ColorNameInputBorder) }
func (s *split) MouseOut()                      { s.light(theme.ColorNameBackground) }
func (s *split) FocusGained()                   { s.light(theme.ColorNamePrimary) }
func (s *split) FocusLost()                     { s.light(theme.ColorNameBackground) }

func (s *split) light(color fyne.ThemeColorName) {
	s.grip.fill = color
	s.grip.Refresh()
}

func (s *split) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(inset(s.grip, 2, 2))
}

// arrow gives the step of an arrow key, with y upward.
func arrow(key fyne.KeyName) (dx, dy int, ok bool) {
	switch key {
	case fyne.KeyLeft:
		return -1, 0, true
	case fyne.KeyRight:
		return 1, 0, true
	case fyne.KeyUp:
		return 0, 1, true
	case fyne.KeyDown:
		return 0, -1, true
	}
	return 0, 0, false
}
