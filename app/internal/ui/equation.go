package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"eliminant/app/internal/document"
	"eliminant/engine"
)

// The equationPage has a picture above, and below it the terms and a box for a claimed equation.
type equationPage struct {
	*page
	w *window

	picture *equationPicture
	terms   *equationTerms
	claim   *equationClaim

	split         *split
	lower, absent *fyne.Container
	absence       *notice
	remedy        *button
}

func newEquationPage(w *window) *page {
	e := &equationPage{page: newPage("Equation", ""), w: w}
	e.picture, e.terms, e.claim = newEquationPicture(e), newEquationTerms(e), newEquationClaim(e)
	e.lower = newColumn(e.terms.content, e.terms.content, e.claim.content)
	e.split = newSplit(false, 0.56, atLeast(120, e.picture.content), atLeast(180, e.lower))
	e.absence = newPlaceholder()
	e.remedy = newButton("", nil, outlinedButton, nil)
	e.absent = container.New(arrangement{arrange: e.arrangeAbsence}, e.absence, e.remedy)
	e.body = container.NewStack(e.split.content, e.absent)
	e.focus = func() fyne.Focusable {
		if e.absent.Visible() {
			return e.remedy
		}
		return e.picture.view
	}
	e.onShow = func() { e.update(document.Everything &^ document.Loaded) }
	e.copy = func() { e.terms.copyAs(engine.SyntaxPlain, "Plain text") }
	e.exportable = true
	w.doc.Listen(e.update)
	return e.page
}

func atLeast(height float32, o fyne.CanvasObject) *fyne.Container {
	return container.New(arrangement{fyne.NewSize(0, height), o.Resize}, o)
}

func (e *equationPage) arrangeAbsence(size fyne.Size) {
	width := min(size.Width, 380)
	height, button := e.absence.heightFor(width), e.remedy.MinSize()
	top := whole((size.Height - height - button.Height) / 2)
	place(e.absence, whole((size.Width-width)/2), top, width, height)
	place(e.remedy, whole((size.Width-button.Width)/2), top+height+gap, button.Width, button.Height)
}

// update does nothing while the page is hidden, not even ask for the equation. onShow catches up.
func (e *equationPage) update(change document.Change) {
	doc := e.w.doc
	if change.Has(document.Loaded) {
		e.forget()
	}
	doc.WantEquation(e.inFront())
	if !e.inFront() {
		e.forget()
		return
	}
	if change.Has(document.FormulasChanged) {
		e.showAbsence()
	}
	if change.Has(document.FormulasChanged | document.EquationChanged | document.ClaimChanged | document.ViewChanged) {
		e.picture.update()
	}
	if change.Has(document.FormulasChanged | document.EquationChanged | document.ClaimChanged | document.RunChanged) {
		e.terms.update()
		e.claim.update()
		e.relayout()
	}
}

// forget drops the results that are kept, faded, while their successors are computed.
func (e *equationPage) forget() {
	e.picture.forget()
	e.terms.shown = nil
}

func (e *equationPage) relayout() {
	relayout(e.lower)
	relayout(e.terms.content)
	relayout(e.claim.content)
}

func (e *equationPage) showAbsence() {
	doc := e.w.doc
	reading := doc.Reading()
	text, label := "", "Write Formulas"
	e.remedy.action = func() { e.w.goTo(e.w.pageTitled("Formulas")) }
	switch {
	case !reading.Empty(), reading.Status == document.Working:
	case doc.Formulas().Detached:
		text, label = "The supports have been drawn on, so they no longer have the formulas' coefficients.", "Follow the Formulas"
		e.remedy.action = doc.AttachFormulas
	case reading.Status == document.Failed:
		text, label = "The formulas have a mistake. "+faultSentence(reading.Err), "Mend the Formulas"
	default:
		text = "Supports alone give the polytope. An equation needs coefficients too: a parametrization, a system or Bézier patches."
	}
	if text != "" {
		e.forget()
		e.setHint("")
	}
	e.absence.setText(text)
	e.remedy.setText(label)
	setShown(e.absent, text != "")
	setShown(e.split.content, text == "")
	relayout(e.absent)
}
