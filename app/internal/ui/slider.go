package ui

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const thumbSize = 14

// A slider goes over the whole numbers from 0, and tells only of the user's moves. Fyne's own has a track that
// cannot be seen on a pane.
type slider struct {
	widget.BaseWidget
	value, most int
	moved       func(int)

	content              *fyne.Container
	track, passed, thumb *backdrop
}

func newSlider(moved func(int)) *slider {
	s := &slider{moved: moved, track: newBackdrop(theme.ColorNameInputBorder, "", 2), passed: newBackdrop(theme.ColorNamePrimary, "", 2)}
	s.thumb = newBackdrop(theme.ColorNamePrimary, colorPane, thumbSize/2)
	s.content = container.New(arrangement{fyne.NewSize(0, buttonHeight), s.arrange}, s.track, s.passed, s.thumb)
	s.ExtendBaseWidget(s)
	return s
}

func (s *slider) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(s.content) }

func (s *slider) arrange(size fyne.Size) {
	length, middle := size.Width-2*thumbSize, size.Height/2
	passed := length * float32(s.value) / float32(max(s.most, 1))
	place(s.track, thumbSize, middle-2, length, 4)
	place(s.passed, thumbSize, middle-2, passed, 4)
	place(s.thumb, passed+thumbSize/2, middle-thumbSize/2, thumbSize, thumbSize)
}

func (s *slider) show(value, most int) {
	s.value, s.most = max(0, min(value, most)), most
	relayout(s.content)
}

func (s *slider) moveTo(value int) {
	before := s.value
	if s.show(value, s.most); s.value != before {
		s.moved(s.value)
	}
}

func (s *slider) Dragged(e *fyne.DragEvent) {
	s.moveTo(int(math.Round(float64((e.Position.X-thumbSize)/max(s.track.Size().Width, 1)) * float64(s.most))))
}

func (s *slider) Tapped(e *fyne.PointEvent) {
	s.Dragged(&fyne.DragEvent{PointEvent: *e})
	s.DragEnd()
}

// DragEnd takes the keyboard, so that the arrows can finish the move.
func (s *slider) DragEnd() { takeFocus(s) }

func (s *slider) TypedKey(e *fyne.KeyEvent) {
	leap := max(s.most/12, 1)
	steps := map[fyne.KeyName]int{
		fyne.KeyLeft: -1, fyne.KeyRight: 1, fyne.KeyDown: -1, fyne.KeyUp: 1,
		fyne.KeyPageDown: -leap, fyne.KeyPageUp: leap, fyne.KeyHome: -s.most, fyne.KeyEnd: s.most,
	}
	s.moveTo(s.value + steps[e.Name])
}

func (s *slider) TypedRune(rune) {}
func (s *slider) FocusGained()   { s.outline(theme.ColorNameForeground) }
func (s *slider) FocusLost()     { s.outline(colorPane) }

func (s *slider) outline(color fyne.ThemeColorName) {
	s.thumb.stroke = color
	s.thumb.Refresh()
}
