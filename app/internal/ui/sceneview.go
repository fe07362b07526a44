package ui

import (
	"image"

	"fyne.io/fyne/v2"

	"eliminant/render"
)

// palette gives the colours of pictures, to match the theme.
func palette() render.Palette {
	if isDark() {
		return render.Dark
	}
	return render.Light
}

// newSceneView shows the pictures that draw makes. A nil picture leaves the view blank.
func newSceneView(draw func(render.Canvas) *render.Picture) *pictureView {
	var rasterizer render.Rasterizer
	v := newPictureView(nil)
	v.paint = func(dst *image.RGBA, scale float64) {
		if v.shown = draw(v.canvas()); v.shown == nil {
			clear(dst.Pix)
			return
		}
		rasterizer.Draw(dst, v.shown, scale)
	}
	return v
}

func (v *pictureView) canvas() render.Canvas {
	return render.Canvas{Width: float64(v.Size().Width), Height: float64(v.Size().Height), Palette: palette()}
}

// pick finds what the user sees at a position.
func (v *pictureView) pick(at fyne.Position) render.Target {
	if v.shown == nil {
		return render.Target{}
	}
	return v.shown.Pick(float64(at.X), float64(at.Y))
}

// steer lets the mouse and the keys move the camera of a scene, which may be nil. The caller redraws.
func (v *pictureView) steer(scene func() *render.Scene, camera func() render.Camera, move func(render.Camera)) {
	spatial := func() bool { return scene() != nil && scene().Spatial() }
	v.onDrag = func(d drag) {
		dx, dy := float64(d.by.DX), float64(d.by.DY)
		if d.pan || !spatial() {
			move(camera().Pan(v.canvas(), dx, dy))
		} else {
			move(camera().Orbit(dx, dy))
		}
	}
	v.onZoom = func(factor float64, at fyne.Position) {
		move(camera().Zoom(v.canvas(), factor, float64(at.X), float64(at.Y)))
	}
	v.onReset = func() { move(camera().Reset()) }
	v.onRune = func(r rune) bool {
		if r < 'x' || r > 'z' || !spatial() {
			return false
		}
		move(camera().Along(int(r - 'x')))
		return true
	}
}
