package ui

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"eliminant/app/internal/document"
	"eliminant/app/internal/phrase"
	"eliminant/engine"
)

// equationTerms states the size of the job, runs it, and lists the terms that it finds.
type equationTerms struct {
	*equationPage
	content, bar *fyne.Container
	headline     *line
	act, why     *button
	whole        *line
	wholeBar     *fyne.Container
	copier       dropdown
	limit        dropdown
	detail       *notice
	notes        *notice
	list         *textList

	// shown has a polynomial, or is nil. It stays, faded, while the next is computed.
	shown *engine.Equation
	// largest is the coefficient of shown that takes the most room.
	largest *big.Int
	writing *document.Job[string]
}

func newEquationTerms(e *equationPage) *equationTerms {
	t := &equationTerms{equationPage: e, headline: newLine(""), detail: newNote(), notes: newNotice()}
	t.writing = document.NewJob[string](e.w.doc)
	t.headline.style.Bold, t.detail.color = true, colorMuted
	t.act = newButton("", nil, outlinedButton, nil)
	t.why = e.newSwitch("Why?", "Why the prediction was larger than the truth", func() {
		t.why.setOn(!t.why.on)
		e.update(document.EquationChanged)
	})
	t.whole = newLine("")
	t.whole.size, t.whole.align = theme.SizeNameSubHeadingText, fyne.TextAlignCenter
	t.wholeBar = newBar(t.whole)
	t.copier = e.newDropdown("Copy", "Copy the whole equation as text", t.syntaxes)
	t.limit = e.newDropdown("", "The most unknown coefficients to solve for", t.limits)
	t.list = newTextList(func() int { return len(t.all()) }, t.row)
	t.list.onChoose = func(i int) {
		t.picture.selectMonomial(t.chosenMonomial())
		t.say(t.describe(i))
	}
	t.bar = newBar(t.headline, t.act, t.why, t.limit.button, t.copier.button)
	t.content = newColumn(t.list, t.bar, t.detail, t.notes, newRule(), t.wholeBar, t.list)
	return t
}

func (t *equationTerms) all() []engine.Term {
	if t.shown == nil {
		return nil
	}
	return t.shown.Polynomial.Terms()
}

// row reads as a term of the sum, with the monomials under each other.
func (t *equationTerms) row(i int) listRow {
	term := t.all()[i]
	row := listRow{detail: t.signed(term.Coefficient)}
	row.lead = max(textWidth(row.detail), textWidth(t.signed(t.largest))) + gap
	if text := monomialOf(term.Exponents, t.shown.Polynomial.Variables()); text != "1" {
		row.text = text
	}
	return row
}

func (t *equationTerms) signed(coefficient *big.Int) string {
	return signOf(coefficient) + " " + abridged(new(big.Int).Abs(coefficient), int(t.list.Size().Width)/13)
}

func (t *equationTerms) describe(i int) string {
	term := t.all()[i]
	return monomialOf(term.Exponents, t.shown.Polynomial.Variables()) + " has the coefficient " + abridged(term.Coefficient, 40)
}

// monomial gives a term's place among the predicted monomials.
func (t *equationTerms) monomial(term engine.Term) []int {
	exponents := slices.Clone(term.Exponents)
	for i, by := range t.shown.Shift {
		exponents[i] += by
	}
	return exponents
}

// find gives the term at a predicted monomial, or -1.
func (t *equationTerms) find(exponents []int) int {
	return slices.IndexFunc(t.all(), func(term engine.Term) bool { return slices.Equal(t.monomial(term), exponents) })
}

func (t *equationTerms) chosenMonomial() []int {
	if i := t.list.chosen; i >= 0 && i < len(t.all()) {
		return t.monomial(t.all()[i])
	}
	return nil
}

func (t *equationTerms) update() {
	doc := t.w.doc
	state := doc.Equation()
	solved := state.Result != nil && state.Result.Polynomial != nil
	coming := state.Status == document.Working || state.Status == document.Idle && state.Prediction == nil && doc.Run().Running
	if solved && state.Result != t.shown || !solved && !coming {
		t.shown = nil
		if solved {
			t.shown, t.largest = state.Result, largestCoefficient(state.Result.Polynomial)
		}
		t.list.choose(-1)
	}
	t.list.dimmed = !solved || doc.Reading().Status == document.Failed
	t.list.reload()

	headline, detail := t.words(state, coming)
	t.headline.setText(headline)
	t.detail.setText(detail)
	notes := t.notesOn(state)
	// An implicit equation's notes explain an oversized prediction, which is too common to push the terms aside.
	optional := solved && notes != "" && doc.Reading().Parametrization != nil
	if setShown(t.why, optional); optional && !t.why.on {
		notes = ""
	}
	t.notes.setText(notes)
	t.whole.text, t.whole.color = t.inOneLine(), theme.ColorNameForeground
	if t.list.dimmed {
		t.whole.color = theme.ColorNameDisabled
	}
	t.whole.Refresh()
	setShown(t.wholeBar, t.whole.text != "")
	t.act.setText("Solve")
	t.act.action = doc.SolveEquation
	if coming {
		t.act.setText("Stop")
		t.act.action = doc.Stop
	}
	t.act.setOn(!coming)
	setShown(t.act, coming || state.Status == document.Idle && !t.pastLimit(state.Prediction))
	t.limit.setChoice("Limit " + grouped(doc.TermLimit()))
	t.copier.setEnabled(solved)
	relayout(t.bar)
}

func largestCoefficient(polynomial *engine.Polynomial) *big.Int {
	largest := new(big.Int)
	for _, term := range polynomial.Terms() {
		if term.Coefficient.CmpAbs(largest) > 0 {
			largest = term.Coefficient
		}
	}
	return largest
}

func (t *equationTerms) limits() []*fyne.MenuItem {
	doc := t.w.doc
	var items []*fyne.MenuItem
	for _, limit := range []int{500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 200_000} {
		items = append(items, choice(grouped(limit)+" unknowns", limit == doc.TermLimit(), func() { doc.SetTermLimit(limit) }))
	}
	return items
}

func (t *equationTerms) syntaxes() []*fyne.MenuItem {
	item := func(label string, syntax engine.Syntax) *fyne.MenuItem {
		return fyne.NewMenuItem(label, func() { t.copyAs(syntax, label) })
	}
	return []*fyne.MenuItem{
		item("Plain text", engine.SyntaxPlain), item("LaTeX", engine.SyntaxLaTeX),
		item("Python", engine.SyntaxPython), item("Mathematica", engine.SyntaxMathematica),
	}
}

// copyAs writes in the background, since an equation can run to megabytes.
func (t *equationTerms) copyAs(syntax engine.Syntax, label string) {
	result := t.w.doc.Equation().Result
	if result == nil || result.Polynomial == nil {
		return
	}
	t.writing.Start(func(context.Context) (string, error) { return result.Polynomial.Text(syntax), nil }, func(text string, err error) {
		if err == nil {
			t.w.app.Clipboard().SetContent(text)
			t.w.announce(fmt.Sprintf("Copied %s (%s).", phrase.Counted(len(result.Polynomial.Terms()), "term", "terms"), label))
		}
	})
}
