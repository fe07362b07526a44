package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A field is a short text box.
type field struct {
	widget.Entry
	width float32
	// onStep, if set, is called with 1 for the up arrow and -1 for the down arrow.
	onStep func(by int)
}

// newField calls submit when the user presses Enter. With a width of 0 it takes what is left of its bar.
func newField(width float32, submit func(text string)) *field {
	f := &field{width: width}
	f.OnSubmitted = submit
	f.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	f.ExtendBaseWidget(f)
	return f
}

func (f *field) MinSize() fyne.Size { return fyne.NewSize(f.width, f.Entry.MinSize().Height) }

// show replaces the text, and leaves the cursor at its end.
func (f *field) show(text string) {
	if text != f.Text {
		f.CursorColumn = len([]rune(text))
		f.SetText(text)
	}
}

func (f *field) TypedKey(e *fyne.KeyEvent) {
	if _, dy, _ := arrow(e.Name); dy != 0 && f.onStep != nil {
		f.onStep(dy)
		return
	}
	f.Entry.TypedKey(e)
}

// A stepper is a value between a minus and a plus button.
type stepper struct {
	content    *fyne.Container
	value      *line
	less, more *button
}

func (p *page) newStepper(tip string, step func(by int)) *stepper {
	s := &stepper{
		value: newLine(""),
		less:  p.newTool(theme.ContentRemoveIcon(), tip, func() { step(-1) }),
		more:  p.newTool(theme.ContentAddIcon(), tip, func() { step(1) }),
	}
	s.value.rigid = true
	s.content = container.NewStack(newBackdrop(colorPane, theme.ColorNameInputBorder, 5),
		container.NewHBox(s.less, s.value, s.more))
	return s
}
