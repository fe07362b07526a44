package tikz

import (
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"eliminant/render/internal/picture"
)

func TestTypeset(t *testing.T) {
	for want, text := range map[string]picture.Text{
		`$c_{0,1}$`:                    picture.Name("c_{0,1}"),
		`$\lambda_{2}$`:                picture.Name("λ2"),
		`$(-3, 0)$`:                    picture.Math("(-3, 0)"),
		`$\alpha x\ y$`:                picture.Math("αx y"),
		`$x_{1}^{2}{}_{3}$`:            picture.Math("x").Sub("1").Super("2").Sub("3"),
		`A$_{0}$ has 7 points`:         picture.Plain("A₀ has 7 points"),
		`100 $\mu$s`:                   picture.Plain("100 µs"),
		`a\_b\_c \& 5\%`:               picture.Plain("a_b_c & 5%"),
		`$\backslash$end$\{$x$\}$`:     picture.Plain(`\end{x}`),
		`B\'{e}zier-{}-{}$\mathbf{Z}$`: picture.Plain("Be\u0301zier--ℤ"),
		`$\mathtt{[U{+}0416]}$`:        picture.Name("Ж"),
	} {
		if got := typeset(text); got != want {
			t.Errorf("%q: got %s, want %s", text.String(), got, want)
		}
	}
}

func TestNoNameEscapesItsNode(t *testing.T) {
	escaped := regexp.MustCompile(`\\[^A-Za-z]`)
	name := rapid.OneOf(rapid.String(), rapid.StringOf(rapid.RuneFrom([]rune(`\{}$%#&^_~ 'aα₁²é`+"\n"))))
	rapid.Check(t, func(t *rapid.T) {
		var text picture.Text
		for range 3 {
			text = append(text, picture.Span{Text: name.Draw(t, "text"), Math: rapid.Bool().Draw(t, "math"), Level: picture.Level(rapid.IntRange(0, 2).Draw(t, "level"))})
		}
		tex := typeset(text)
		depth, dollars := 0, 0
		for _, r := range escaped.ReplaceAllString(tex, "x") {
			switch r {
			case '{':
				depth++
			case '}':
				depth--
			case '$':
				dollars++
			}
			if depth < 0 || r < ' ' || r > '~' || strings.ContainsRune("%#&~", r) || dollars%2 == 0 && strings.ContainsRune("^_", r) {
				t.Fatalf("%q is loose in %s", r, tex)
			}
		}
		if depth != 0 || dollars%2 != 0 {
			t.Fatalf("unbalanced: %s", tex)
		}
	})
}
