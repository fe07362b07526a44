package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

const (
	buttonHeight  = 24
	buttonPadding = 8
	tabHeight     = 30
)

type buttonStyle int

const (
	flatButton buttonStyle = iota
	quietButton
	outlinedButton
	tabButton
)

// A button is a compact control with a text or an icon. It can stay switched on, as a toggle or a tab.
type button struct {
	widget.DisableableWidget
	text   string
	icon   fyne.Resource
	style  buttonStyle
	action func()
	// explain is told when the pointer or the focus comes and goes.
	explain func(shown bool)

	on, hovered, focused bool
}

func newButton(text string, icon fyne.Resource, style buttonStyle, action func()) *button {
	b := &button{text: text, icon: icon, style: style, action: action}
	b.ExtendBaseWidget(b)
	return b
}

func (b *button) setText(text string) {
	if text != b.text {
		b.text = text
		b.Refresh()
	}
}

func (b *button) setOn(on bool) {
	if on != b.on {
		b.on = on
		b.Refresh()
	}
}

func (b *button) setEnabled(enabled bool) {
	if enabled {
		b.Enable()
	} else {
		b.Disable()
	}
}

// showMenu opens a menu below the button, or above it if only there it fits.
func (b *button) showMenu(items []*fyne.MenuItem) {
	driver := fyne.CurrentApp().Driver()
	c := driver.CanvasForObject(b)
	if c == nil || len(items) == 0 {
		return
	}
	menu, at := widget.NewPopUpMenu(fyne.NewMenu("", items...), c), driver.AbsolutePositionForObject(b)
	below, above := at.Y+b.Size().Height+2, at.Y-menu.MinSize().Height-2
	if at.Y = below; below+menu.MinSize().Height > c.Size().Height && above >= 0 {
		at.Y = above
	}
	menu.ShowAtPosition(at)
}

func (b *button) Tapped(*fyne.PointEvent) {
	if !b.Disabled() {
		b.action()
	}
}

func (b *button) TypedKey(e *fyne.KeyEvent) {
	if e.Name == fyne.KeySpace || e.Name == fyne.KeyReturn || e.Name == fyne.KeyEnter {
		b.Tapped(nil)
	}
}

func (b *button) TypedRune(rune)                 {}
func (b *button) MouseMoved(*desktop.MouseEvent) {}
func (b *button) MouseIn(*desktop.MouseEvent)    { b.attend(&b.hovered, true) }
func (b *button) MouseOut()                      { b.attend(&b.hovered, false) }
func (b *button) FocusGained()                   { b.attend(&b.focused, true) }
func (b *button) FocusLost()                     { b.attend(&b.focused, false) }

func (b *button) attend(state *bool, value bool) {
	*state = value
	if b.explain != nil {
		b.explain(value)
	}
	b.Refresh()
}

func (b *button) CreateRenderer() fyne.WidgetRenderer {
	r := &buttonRenderer{button: b}
	r.label.Alignment = fyne.TextAlignCenter
	r.face.CornerRadius = 5
	r.face.StrokeWidth = 1
	r.Refresh()
	return r
}

type buttonRenderer struct {
	button          *button
	face, underline canvas.Rectangle
	label           canvas.Text
	icon            canvas.Image
}

func (r *buttonRenderer) Destroy() {}

func (r *buttonRenderer) Objects() []fyne.CanvasObject {
	if r.button.icon != nil {
		return []fyne.CanvasObject{&r.face, &r.icon}
	}
	return []fyne.CanvasObject{&r.face, &r.underline, &r.label}
}

func (r *buttonRenderer) MinSize() fyne.Size {
	if r.button.icon != nil {
		return fyne.NewSquareSize(buttonHeight)
	}
	size := fyne.NewSize(max(buttonHeight, whole(r.label.MinSize().Width)+2*buttonPadding), buttonHeight)
	if r.button.style == tabButton {
		size.Height = tabHeight
	}
	return size
}

func (r *buttonRenderer) Layout(size fyne.Size) {
	inset := (size.Height - buttonHeight) / 2
	place(&r.face, 0, inset, size.Width, buttonHeight)
	place(&r.underline, buttonPadding/2, size.Height-2, size.Width-buttonPadding, 2)
	r.label.Resize(size)
	side := theme.IconInlineSize()
	place(&r.icon, (size.Width-side)/2, (size.Height-side)/2, side, side)
}

func (r *buttonRenderer) Refresh() {
	b := r.button
	ink, fill, stroke := b.colors()
	r.face.FillColor, r.face.StrokeColor = opaque(fill), opaque(stroke)
	r.face.Hidden = fill == color.Transparent && stroke == color.Transparent
	r.underline.FillColor = theme.Color(theme.ColorNamePrimary)
	r.underline.Hidden = !b.on || b.style != tabButton
	r.label.Text, r.label.Color, r.label.TextSize = b.text, theme.Color(ink), theme.TextSize()
	if b.icon != nil {
		r.icon.Resource = theme.NewColoredResource(b.icon, ink)
		r.icon.Refresh()
	}
	r.Layout(b.Size())
	canvas.Refresh(b)
}

func (b *button) colors() (ink fyne.ThemeColorName, fill, stroke color.Color) {
	ink, fill, stroke = theme.ColorNameForeground, color.Transparent, color.Transparent
	if b.style == outlinedButton {
		fill, stroke = theme.Color(theme.ColorNameInputBackground), theme.Color(theme.ColorNameInputBorder)
	}
	switch {
	case b.Disabled():
		return theme.ColorNameScrollBar, fill, stroke
	case b.on && b.style != tabButton:
		ink, fill = theme.ColorNamePrimary, theme.Color(theme.ColorNameSelection)
	case b.hovered:
		fill = theme.Color(theme.ColorNameHover)
	case b.icon != nil, b.style == quietButton, b.style == tabButton && !b.on:
		ink = colorMuted
	}
	if b.focused {
		stroke = theme.Color(theme.ColorNamePrimary)
	}
	return ink, fill, stroke
}

// opaque lays a colour over the pane's, since Fyne darkens the rim of a translucent rounded rectangle.
func opaque(c color.Color) color.Color {
	r, g, b, a := c.RGBA()
	paneR, paneG, paneB, _ := theme.Color(colorPane).RGBA()
	over := func(top, bottom uint32) uint8 { return uint8((top + bottom*(0xffff-a)/0xffff) >> 8) }
	return color.NRGBA{R: over(r, paneR), G: over(g, paneG), B: over(b, paneB), A: 0xff}
}
