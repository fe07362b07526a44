package strictjson

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

type sample struct {
	Texts  []string `json:"texts"`
	Counts [][]int  `json:"counts,omitempty"`
}

func TestShortValuesStayOnOneLine(t *testing.T) {
	long := strings.Repeat("x", shortValue)
	data, err := Encode(sample{[]string{long, "<]"}, [][]int{{1, 2}, {}}})
	want := "{\n  \"texts\": [\n    \"" + long + "\",\n    \"<]\"\n  ],\n  \"counts\": [[1, 2], []]\n}\n"
	if err != nil || string(data) != want {
		t.Errorf("got %s, %v; want %s", data, err, want)
	}
}

func TestTextsSurviveTheLayout(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		texts := rapid.SliceOf(rapid.StringOf(rapid.RuneFrom([]rune("\"\\{}[],: \né")))).Draw(t, "texts")
		data, err := Encode(sample{Texts: append([]string{}, texts...)})
		if err != nil {
			t.Fatal(err)
		}
		var got sample
		if err := Decode(data, &got); err != nil || !slices.Equal(got.Texts, texts) {
			t.Fatalf("%s gives %q, %v", data, got.Texts, err)
		}
	})
}
