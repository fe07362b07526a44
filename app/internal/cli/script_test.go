package cli

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"eliminant": func() { os.Exit(Run(os.Args[1:], testHost())) }})
}

// testHost stands in for the desktop: its window is a line of output, and needs DISPLAY.
func testHost() Host {
	return Host{
		Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr,
		Metadata: []byte("[Details]\nVersion = \"9.8.7\"\n"),
		OpenWindow: func(file string) error {
			if os.Getenv("DISPLAY") == "" {
				return fmt.Errorf("%w: there is no display", ErrNoWindow)
			}
			_, err := fmt.Printf("window on %q\n", file)
			return err
		},
	}
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		RequireExplicitExec: true,
		Cmds:                map[string]func(*testscript.TestScript, bool, []string){"status": execWithStatus},
		Setup: func(env *testscript.Env) error {
			// The race detector would otherwise wait a second at every exit.
			env.Setenv("GORACE", "atexit_sleep_ms=0")
			return nil
		},
	})
}

// execWithStatus is the script command "status N program args...", which demands the exit status N.
func execWithStatus(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N program [args...]")
	}
	status := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}
