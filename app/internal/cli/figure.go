package cli

import "github.com/spf13/cobra"

func figureCommands(*session) []*cobra.Command { return nil }
