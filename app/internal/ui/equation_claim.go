package ui

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"eliminant/app/internal/document"
	"eliminant/app/internal/phrase"
	"eliminant/engine"
)

// equationClaim checks an equation from elsewhere against the parametrization.
type equationClaim struct {
	*equationPage
	content *fyne.Container
	box     *codeBox
	verdict *notice
}

func newEquationClaim(e *equationPage) *equationClaim {
	c := &equationClaim{equationPage: e, verdict: newNote()}
	c.box = newCodeBox("A polynomial, or an equation with =", e.w.doc.TypeClaim)
	// The verdict goes above, so that the box stays still while it is typed in.
	c.content = newStack(newRule(), c.verdict, inset(c.box, 0, margin))
	return c
}

// newStack is a column whose parts all take the height that they need.
func newStack(parts ...fyne.CanvasObject) *fyne.Container {
	return &fyne.Container{Layout: stackLayout{parts: parts}, Objects: parts}
}

type stackLayout struct {
	columnLayout
	parts []fyne.CanvasObject
}

func (l stackLayout) heightFor(width float32) float32 {
	var height float32
	for _, part := range l.parts {
		height += heightFor(part, width)
	}
	return height
}

func (c *equationClaim) update() {
	doc := c.w.doc
	shape := doc.Reading().Parametrization
	if setShown(c.content, shape != nil); shape == nil {
		return
	}
	c.box.setText(doc.Claim())
	found := doc.Verdict()
	c.box.setFault(found.Err)
	var text string
	color := colorMuted
	switch {
	case strings.TrimSpace(doc.Claim()) == "":
		text = "Check a claimed equation against the " + strings.ToLower(shapeName(shape))
	case found.Status == document.Failed:
		text, color = faultSentence(found.Err), theme.ColorNameError
	case found.Status == document.Ready:
		text, color = verdictWords(found.Value)
	case found.Status == document.Working || doc.Run().Running:
		text = "Checking…"
	default:
		text = "The check was stopped. Edit the claim to start it again."
	}
	c.verdict.color = color
	c.verdict.setText(text)
}

func verdictWords(claim *engine.Claim) (string, fyne.ThemeColorName) {
	sign, color := "✓ ", theme.ColorNameSuccess
	switch claim.Verdict {
	case engine.VerdictWrong:
		sign, color = "✗ ", theme.ColorNameError
	case engine.VerdictMultiple:
		color = theme.ColorNameWarning
	}
	text := sign + claim.Summary
	if len(claim.Outside) == 0 {
		return text, color
	}
	const most = 8
	var names []string
	for _, exponents := range claim.Outside[:min(most, len(claim.Outside))] {
		names = append(names, monomialOf(exponents, claim.Polynomial.Variables()))
	}
	if len(claim.Outside) > most {
		names = append(names, "…")
	}
	return text + "\n" + phrase.Counted(len(claim.Outside), "monomial lies", "monomials lie") +
		" outside the prediction: " + strings.Join(names, ",  "), color
}
