package textedit

import (
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func buffer(text string, columns int) *Buffer {
	b := &Buffer{}
	b.SetText(text)
	b.SetColumns(columns)
	return b
}

func TestRowsKeepTermsWhole(t *testing.T) {
	b := buffer("x = 3t^2 + 5 s t - 1\n\n123456789012345", 14)
	var got []string
	for _, row := range b.Rows() {
		got = append(got, b.Slice(row.Start, row.End))
	}
	if want := []string{"x = 3t^2 ", "+ 5 s t - 1", "", "12345678901234", "5"}; !slices.Equal(got, want) {
		t.Errorf("rows = %q, want %q", got, want)
	}
}

func TestRowsTileTheText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.RuneFrom([]rune("xπ +-\n"))).Draw(t, "text")
		columns := rapid.IntRange(1, 9).Draw(t, "columns")
		b := buffer(text, columns)
		var joined strings.Builder
		for i, row := range b.Rows() {
			if i > 0 && !row.Continued {
				joined.WriteString("\n")
			}
			joined.WriteString(b.Slice(row.Start, row.End))
			if row.End-row.Start > columns || row.Line != strings.Count(joined.String(), "\n")+1 {
				t.Fatalf("row %d is %+v", i, row)
			}
		}
		if joined.String() != text {
			t.Fatalf("the rows give %q", joined.String())
		}
		for offset := range b.Len() + 1 {
			if back := b.Offset(b.Locate(offset)); back != offset {
				t.Fatalf("offset %d comes back as %d", offset, back)
			}
		}
	})
}

func TestEditing(t *testing.T) {
	b := buffer("x = alpha + t", 0)
	b.Erase(b.NextWord(-1))
	b.Insert("s\r\ny = 1")
	b.Select(b.WordAt(6))
	b.Insert("β")
	b.MoveTo(0, false)
	b.Erase(-1)
	b.Step(+1, true)
	b.Erase(b.Len())
	if want := " = β + s\ny = 1"; b.Text() != want {
		t.Errorf("text = %q, want %q", b.Text(), want)
	}
}

func TestVerticalMovesKeepTheirColumn(t *testing.T) {
	b := buffer("abcdef\na\nabcdef", 0)
	b.MoveTo(4, false)
	b.MoveRows(1, false)
	b.MoveRows(1, true)
	b.MoveToColumn(math.MaxInt, true)
	b.Step(-1, true)
	if got := b.Slice(b.Selection()); got != "\nabcde" {
		t.Errorf("selection = %q", got)
	}
	b.MoveTo(4, false)
	b.MoveRows(1, false)
	b.MoveRows(1, false)
	if row, column := b.Locate(b.Cursor()); row != 2 || column != 4 {
		t.Errorf("the cursor is at %d, %d", row, column)
	}
}

func TestSetTextGoesToTheDifference(t *testing.T) {
	b := buffer("x = t\ny = 1", 0)
	b.SetText("x = t^2\ny = 1")
	if b.Cursor() != 7 {
		t.Errorf("cursor = %d, want 7", b.Cursor())
	}
}

func TestToken(t *testing.T) {
	b := buffer("x = 1\nη = tan(t) +", 5)
	for place, want := range map[[2]int]string{{2, 5}: "tan", {2, 8}: "(", {1, 0}: "x = 1", {1, 9}: "", {7, 1}: ""} {
		if got := b.Slice(b.Token(place[0], place[1])); got != want {
			t.Errorf("the token at %v is %q, want %q", place, got, want)
		}
	}
}
