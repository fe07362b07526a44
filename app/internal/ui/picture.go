package ui

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eliminant/render"
)

const (
	zoomStep = 1.25
	// keyStep is the length of the drag that an arrow key stands for.
	keyStep = 20
	// slip is how far the pointer may move during a click. Fyne takes 2 for a drag, which loses clicks.
	slip = 5
)

// A drag is one movement of the pointer with a button held.
type drag struct {
	from, at fyne.Position
	by       fyne.Delta
	first    bool
	// pan is set when Shift or the middle button is held. Fyne never drags with the secondary button.
	pan bool
}

// gestures are the handlers of a pictureView. Positions are in its own units, and any handler may be nil.
type gestures struct {
	onTap, onSecondaryTap func(at fyne.Position)
	onHover               func(at fyne.Position)
	onLeave               func()
	onDrag                func(drag)
	onDragEnd             func()
	onZoom                func(factor float64, at fyne.Position)
	onReset               func()
	onFocus               func(focused bool)
	// onKey and onRune report whether they used the key. Otherwise arrows drag, + and − zoom, and 0 resets.
	onKey  func(key fyne.KeyName, shift bool) bool
	onRune func(r rune) bool
}

// A pictureView shows a picture drawn in software, and turns input into gestures.
type pictureView struct {
	widget.BaseWidget
	// paint fills dst, which has scale pixels to a unit. It runs at most once a frame, and only while visible.
	paint func(dst *image.RGBA, scale float64)

	gestures

	raster *canvas.Raster
	ring   *canvas.Rectangle
	buffer image.RGBA
	// shown is the picture last drawn by a scene view.
	shown *render.Picture

	press               drag
	dragging            bool
	shift, pointed      bool
	focused, overTarget bool
}

func newPictureView(paint func(dst *image.RGBA, scale float64)) *pictureView {
	v := &pictureView{paint: paint, ring: &canvas.Rectangle{StrokeWidth: 1, CornerRadius: 4}}
	v.raster = canvas.NewRaster(v.generate)
	v.raster.ScaleMode = canvas.ImageScalePixels
	v.ring.Hide()
	v.ExtendBaseWidget(v)
	return v
}

// generate gets device pixels, and keeps one buffer for as long as it is large enough.
func (v *pictureView) generate(width, height int) image.Image {
	width, height = max(width, 1), max(height, 1)
	if length := 4 * width * height; length <= cap(v.buffer.Pix) {
		v.buffer.Pix = v.buffer.Pix[:length]
	} else {
		v.buffer.Pix = make([]uint8, length)
	}
	v.buffer.Stride, v.buffer.Rect = 4*width, image.Rect(0, 0, width, height)
	if units := v.Size().Width; units >= 1 {
		v.paint(&v.buffer, float64(width)/float64(units))
	}
	return &v.buffer
}

// deafen drops every handler.
func (v *pictureView) deafen() { v.gestures = gestures{} }

// redraw asks for a new picture in the next frame.
func (v *pictureView) redraw() { v.raster.Refresh() }

func (v *pictureView) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(&fyne.Container{
		Objects: []fyne.CanvasObject{v.raster, v.ring},
		Layout: arrangement{fyne.NewSquareSize(40), func(size fyne.Size) {
			v.raster.Resize(size)
			place(v.ring, 2, 2, size.Width-4, size.Height-4)
		}},
	})
}

func (v *pictureView) MouseDown(e *desktop.MouseEvent) {
	pan := e.Button == desktop.MouseButtonTertiary || e.Modifier&fyne.KeyModifierShift != 0
	v.press = drag{from: e.Position, pan: pan}
	// A click does not focus by itself. The ring is only for those who came by keyboard.
	v.pointed = true
	takeFocus(v)
	v.pointed = false
	v.ring.Hide()
}

func takeFocus(w interface {
	fyne.CanvasObject
	fyne.Focusable
}) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(w); c != nil {
		c.Focus(w)
	}
}

func (v *pictureView) MouseUp(*desktop.MouseEvent) {}

func (v *pictureView) Tapped(e *fyne.PointEvent) {
	if v.onTap != nil {
		v.onTap(e.Position)
	}
}

func (v *pictureView) TappedSecondary(e *fyne.PointEvent) {
	if v.onSecondaryTap != nil {
		v.onSecondaryTap(e.Position)
	}
}

func (v *pictureView) Dragged(e *fyne.DragEvent) {
	d := v.press
	d.at, d.by, d.first = e.Position, e.Dragged, !v.dragging
	if d.first {
		if d.by = fyne.NewDelta(d.at.X-d.from.X, d.at.Y-d.from.Y); math.Hypot(float64(d.by.DX), float64(d.by.DY)) < slip {
			return
		}
	}
	v.dragging = true
	if v.onDrag != nil {
		v.onDrag(d)
	}
}

func (v *pictureView) DragEnd() {
	if !v.dragging {
		v.Tapped(&fyne.PointEvent{Position: v.press.from})
		return
	}
	v.dragging = false
	if v.onDragEnd != nil {
		v.onDragEnd()
	}
}

func (v *pictureView) Scrolled(e *fyne.ScrollEvent) {
	const notch = 25 // what Fyne reports for one click of a wheel
	v.zoom(math.Pow(zoomStep, max(-3, min(3, float64(e.Scrolled.DY)/notch))/2), e.Position)
}

func (v *pictureView) zoom(factor float64, at fyne.Position) {
	if v.onZoom != nil {
		v.onZoom(factor, at)
	}
}

func (v *pictureView) middle() fyne.Position {
	return fyne.NewPos(v.Size().Width/2, v.Size().Height/2)
}

func (v *pictureView) MouseIn(e *desktop.MouseEvent) { v.MouseMoved(e) }

// Cursor is a hand over what a click would pick.
func (v *pictureView) Cursor() desktop.Cursor {
	if v.overTarget && !v.dragging {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

func (v *pictureView) MouseMoved(e *desktop.MouseEvent) {
	if v.onHover != nil {
		v.onHover(e.Position)
	}
}

func (v *pictureView) MouseOut() {
	if v.onLeave != nil {
		v.onLeave()
	}
}

func (v *pictureView) FocusGained() { v.setFocused(true) }
func (v *pictureView) FocusLost()   { v.setFocused(false) }

func (v *pictureView) setFocused(focused bool) {
	v.focused, v.shift = focused, false
	v.ring.StrokeColor = theme.Color(theme.ColorNamePrimary)
	setShown(v.ring, focused && !v.pointed)
	v.ring.Refresh()
	if v.onFocus != nil {
		v.onFocus(focused)
	}
}

func (v *pictureView) KeyDown(e *fyne.KeyEvent) { v.shift = v.shift || isShift(e.Name) }
func (v *pictureView) KeyUp(e *fyne.KeyEvent)   { v.shift = v.shift && !isShift(e.Name) }

func isShift(key fyne.KeyName) bool {
	return key == desktop.KeyShiftLeft || key == desktop.KeyShiftRight
}

func (v *pictureView) TypedKey(e *fyne.KeyEvent) {
	if v.onKey != nil && v.onKey(e.Name, v.shift) {
		return
	}
	if dx, dy, ok := arrow(e.Name); ok {
		by := fyne.NewDelta(keyStep*float32(dx), -keyStep*float32(dy))
		v.press = drag{from: v.middle(), pan: v.shift}
		v.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: v.middle().Add(by)}, Dragged: by})
		v.DragEnd()
	}
}

func (v *pictureView) TypedRune(r rune) {
	switch {
	case v.onRune != nil && v.onRune(r):
	case r == '+' || r == '=':
		v.zoom(zoomStep, v.middle())
	case r == '-':
		v.zoom(1/zoomStep, v.middle())
	case r == '0' && v.onReset != nil:
		v.onReset()
	}
}
