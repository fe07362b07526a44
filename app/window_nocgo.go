//go:build !cgo

package app

import (
	"fmt"

	"eliminant/app/internal/cli"
)

func openWindow(string, []byte) error {
	return fmt.Errorf("%w: this copy was built without cgo, and has only the commands", cli.ErrNoWindow)
}
