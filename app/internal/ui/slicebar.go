package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"eliminant/app/internal/document"
	"eliminant/app/internal/figure"
	"eliminant/engine"
)

// mostSteppers fit in a row. With more exponents to fix, one stepper serves whichever is chosen.
const mostSteppers = 3

// A sliceBar chooses the exponents after the second, which the grids cannot show.
type sliceBar struct {
	page     *supportsPage
	bar      *fyne.Container
	steppers [mostSteppers]*stepper
	chooser  dropdown
	// first is the exponent, counted from the third, that the first stepper changes.
	first int
}

func newSliceBar(page *supportsPage) *sliceBar {
	b := &sliceBar{page: page}
	b.chooser = page.newDropdown("", "Which exponent to step through", dropdownItems(b.options))
	b.bar = newBar(newTag("Slice"), b.chooser.button)
	for i := range b.steppers {
		b.steppers[i] = page.newStepper("The grids show the points with this exponent", func(by int) { b.step(i, by) })
		b.bar.Add(b.steppers[i].content)
	}
	return b
}

// slice has one exponent for each variable after the second.
func (b *sliceBar) slice() []int64 { return figure.Grid(b.page.w.doc, 0).Slice }

func (b *sliceBar) step(stepper, by int) {
	if slice, axis := b.slice(), b.first+stepper; axis < len(slice) {
		slice[axis] = max(-engine.MaxExponent, min(slice[axis]+int64(by), engine.MaxExponent))
		b.moveTo(slice)
	}
}

func (b *sliceBar) moveTo(slice []int64) {
	if !slices.Equal(slice, b.slice()) {
		b.page.w.changeView(func(v *document.View) { v.Slice = slices.Clone(slice) })
	}
}

func (b *sliceBar) labels() []string {
	names := variableNames(b.page.w.doc)
	var labels []string
	for axis, exponent := range b.slice() {
		labels = append(labels, typeset(fmt.Sprintf("%s: %d", names[axis+2], exponent)))
	}
	return labels
}

func (b *sliceBar) options() []option {
	var options []option
	for axis, label := range b.labels() {
		options = append(options, alternative(label, axis, func() int { return b.first }, func(axis int) {
			b.first = axis
			b.update()
			relayout(b.bar)
		}))
	}
	return options
}

func (b *sliceBar) update() {
	slice, labels := b.slice(), b.labels()
	shown := len(slice)
	if shown > mostSteppers {
		shown, b.first = 1, min(b.first, shown-1)
		b.chooser.setChoice(shorten(tuple(slice), 170, theme.TextSize(), fyne.TextStyle{}))
	} else {
		b.first = 0
	}
	setShown(b.chooser.button, len(slice) > mostSteppers)
	for i, s := range b.steppers {
		setShown(s.content, i < shown)
		if i < shown {
			s.value.setText(labels[b.first+i])
		}
	}
	setShown(b.bar, len(slice) > 0)
}
