package cli

import "github.com/spf13/cobra"

func equationCommands(*session) []*cobra.Command { return nil }
