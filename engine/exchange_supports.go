package engine

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// WriteSupports writes the points of a problem and which are symbolic. If the format cannot hold the
// problem, it writes nothing and returns a *ProblemError.
func WriteSupports(w io.Writer, problem Problem, format Format) error {
	points := slices.Concat(problem.Supports...)
	var text string
	switch format {
	case FormatRespol:
		if !slices.ContainsFunc(points, func(p Point) bool { return p.Symbolic }) {
			return &ProblemError{Reason: "No point is symbolic, which respol's format cannot say."}
		}
		text = respolText(problem, points)
	case FormatGfan:
		text = gfanText(problem, points)
	default:
		return fmt.Errorf("%q is not a format for supports", format)
	}
	_, err := io.WriteString(w, text)
	return err
}

// respolText keeps the points on one line, and pads a single point set with empty supports, as respol's files do.
func respolText(problem Problem, points Support) string {
	sizes := slices.Repeat([]string{"0"}, max(len(problem.Supports), problem.Variables+1))
	onlyFirst := true
	for i, support := range problem.Supports {
		sizes[i] = strconv.Itoa(len(support))
		onlyFirst = onlyFirst && len(support) > 0
		for j, point := range support {
			onlyFirst = onlyFirst && point.Symbolic == (j == 0)
		}
	}
	var indices []string
	for i, point := range points {
		if point.Symbolic {
			indices = append(indices, strconv.Itoa(i))
		}
	}
	switch {
	case len(indices) == len(points):
		sizes = append(sizes, "|")
	case !onlyFirst || len(sizes) > len(problem.Supports):
		sizes = append(append(sizes, "|"), indices...)
	}
	return fmt.Sprintf("%d\n%s\n[%s]\n", problem.Variables, strings.Join(sizes, " "), pointsText(points, "[", "]"))
}

func gfanText(problem Problem, points Support) string {
	var supports, specialized []string
	for _, support := range problem.Supports {
		supports = append(supports, "{"+pointsText(support, "(", ")")+"}")
	}
	for _, point := range points {
		mark := "1"
		if point.Symbolic {
			mark = "0"
		}
		specialized = append(specialized, mark)
	}
	return fmt.Sprintf("{%s}\n(%s)\n", strings.Join(supports, ",\n "), strings.Join(specialized, ","))
}

func pointsText(points Support, opener, closer string) string {
	words := make([]string, len(points))
	for i, point := range points {
		exponents := make([]string, len(point.Exponents))
		for k, exponent := range point.Exponents {
			exponents[k] = strconv.FormatInt(exponent, 10)
		}
		words[i] = opener + strings.Join(exponents, ",") + closer
	}
	return strings.Join(words, ",")
}
