package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"eliminant/assets"
)

type exampleJSON struct {
	Name        string `json:"name"`
	Title       string `json:"title"`
	Description string `json:"description"`
	Kind        string `json:"kind"`
	Text        string `json:"text"`
}

func examplesCommand(s *session) *cobra.Command {
	command := &cobra.Command{
		Use:     "examples [NAME]",
		Short:   "List the gallery, or print one example's input",
		Long:    "List the gallery, or print one example's input. Write example:NAME wherever a FILE goes.",
		Example: "  eliminant examples\n  eliminant examples torus > torus.txt",
		Args:    cobra.MaximumNArgs(1),
		RunE: s.run(func(_ context.Context, args []string) error {
			if len(args) == 1 {
				return s.printExample(strings.TrimPrefix(args[0], examplePrefix))
			}
			return s.listExamples()
		}),
	}
	s.addJSONFlag(command)
	return command
}

func describeExample(e assets.Example) exampleJSON {
	return exampleJSON{Name: e.Name, Title: e.Title, Description: e.Sentence, Kind: e.Kind, Text: e.Text}
}

func (s *session) printExample(name string) error {
	example, ok := assets.Find(name)
	switch {
	case !ok:
		return unknownExample(name)
	case s.json:
		return s.printJSON(describeExample(example))
	}
	return s.print([]byte(example.Text))
}

func unknownExample(name string) error {
	return refuse("there is no example named %q; for the list, see: eliminant examples", name)
}

func (s *session) listExamples() error {
	var list []exampleJSON
	var text []byte
	for _, e := range assets.Examples() {
		list = append(list, describeExample(e))
		text = fmt.Appendf(text, "%-18s%s\n", e.Name, e.Title)
		for _, line := range wrap(e.Sentence, 76) {
			text = fmt.Appendf(text, "    %s\n", line)
		}
		text = append(text, '\n')
	}
	if s.json {
		return s.printJSON(list)
	}
	return s.print(append(text, "Write example:NAME in place of a file, as in: eliminant polytope example:bicubic\n"...))
}

// wrap breaks a sentence into lines of at most width characters.
func wrap(sentence string, width int) []string {
	var lines []string
	for _, word := range strings.Fields(sentence) {
		if last := len(lines) - 1; last >= 0 && len([]rune(lines[last]+word)) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}
