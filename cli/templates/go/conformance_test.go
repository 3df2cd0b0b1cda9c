package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

// The test binary is the adapter too, so Go's test cache sees each change to your library.
func TestMain(m *testing.M) {
	if os.Getenv("SCROLLPROOF_SERVE") != "" {
		main()
		return
	}
	os.Exit(m.Run())
}

func TestConformance(t *testing.T) {
	const listed = "expected-failures.yaml"
	// The cache watches only the files that the test itself opens.
	if _, err := os.ReadFile(listed); err != nil {
		t.Fatal(err)
	}
	adapter, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	run := exec.Command("npx", "--no-install", "scrollproof", "run",
		"--adapter", adapter, "--expected-failures", listed)
	run.Env = append(os.Environ(), "SCROLLPROOF_SERVE=1")
	if output, err := run.CombinedOutput(); err != nil {
		// Go deletes the test binary, so a printed command needs another way to the adapter.
		const lasting = `"go run ."`
		rename := strings.NewReplacer(`"`+adapter+`"`, lasting, "'"+adapter+"'", lasting, adapter, lasting)
		folder, _ := os.Getwd()
		t.Fatalf("%v. Run the commands below in %s\n%s", err, folder, rename.Replace(string(output)))
	}
}
