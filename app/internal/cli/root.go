// Package cli holds the commands. It does not know Fyne, so it builds without cgo.
package cli

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"
)

// ErrNoWindow is wrapped by Host.OpenWindow when this build or this machine cannot show one.
var ErrNoWindow = errors.New("the window cannot open")

// A Host is what the commands need from the process around them.
type Host struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// Metadata is the text of FyneApp.toml.
	Metadata []byte
	// OpenWindow shows a file, an example:NAME or, given "", the last document, and returns when the user quits.
	OpenWindow func(file string) error
}

// Run carries out a command line and returns the exit status.
func Run(args []string, host Host) int {
	// Cobra would otherwise refuse to start from a double click on Windows.
	cobra.MousetrapHelpText = ""
	s := newSession(host)
	root := rootCommand(s)
	root.SetArgs(append([]string{}, args...))
	root.SetIn(host.Stdin)
	root.SetOut(host.Stdout)
	root.SetErr(host.Stderr)
	command, err := root.ExecuteC()
	return s.report(command, err)
}

func rootCommand(s *session) *cobra.Command {
	root := &cobra.Command{
		Use:   "eliminant [FILE]",
		Short: "Resultant polytopes, mixed subdivisions and implicit equations",
		Long: `Eliminant computes resultant polytopes, mixed subdivisions and implicit equations, exactly.
With no command it opens the window.

FILE holds supports, a parametrization, a system, Bézier patches or a saved document, and its
form is recognized from its content. Give example:NAME for an example from the gallery, or, to a
command, - for standard input.`,
		Example: `  eliminant
  eliminant polytope example:bicubic --f-vector --volume
  eliminant implicitize example:enneper`,
		Args:                       cobra.ArbitraryArgs,
		SuggestionsMinimumDistance: 2,
		SilenceErrors:              true,
		SilenceUsage:               true,
		RunE:                       s.window,
	}
	root.AddCommand(polytopeCommand(s), subdivideCommand(s), examplesCommand(s), versionCommand(s))
	root.AddCommand(equationCommands(s)...)
	root.AddCommand(figureCommands(s)...)
	return root
}

// window opens the window or, where there can be none, prints what it would have shown.
func (s *session) window(root *cobra.Command, args []string) error {
	file := ""
	if len(args) > 0 {
		file = args[0]
		if err := checkWindowFile(root, file, len(args)); err != nil {
			return err
		}
	}
	err := s.OpenWindow(file)
	if !errors.Is(err, ErrNoWindow) {
		return commandFailure(err)
	}
	if file == "" {
		file = examplePrefix + "bicubic"
	}
	s.say("eliminant: %v.\nHere is the polytope of %s. For the commands, see: eliminant --help\n", err, file)
	return s.run(polytopeRequest{fVector: true, volume: true, oracle: oracleMixedCells}.job(s))(root, []string{file})
}

// checkWindowFile catches a mistyped command or file name while the user is still at the terminal.
func checkWindowFile(root *cobra.Command, file string, words int) error {
	if file == standardInput {
		return errors.New("the window does not read standard input; name a command, as in: eliminant polytope -")
	}
	err := findSource(file)
	switch near := root.SuggestionsFor(file); {
	case err != nil && len(near) > 0 && file != "":
		return fmt.Errorf("there is no command or file named %q; did you mean %s?", file, near[0])
	case err != nil && words > 1:
		return fmt.Errorf("there is no command named %q", file)
	case words > 1:
		return fmt.Errorf("the window opens one file, but was given %d", words)
	}
	return commandFailure(err)
}
