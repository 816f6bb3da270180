package coretest

import (
	"bufio"
	"io"
	"os/exec"
	"strings"
	"testing"

	"vgm/runtime/internal/ctest"
)

// inShell runs a command line in which $0 is the program.
func inShell(t *testing.T, program ctest.Executable, line string) ctest.Result {
	t.Helper()
	command := exec.Command("sh", "-c", line, string(program))
	command.Dir = t.TempDir()
	return ctest.Capture(t, command)
}

func TestDeepRecursion(t *testing.T) {
	if got := build(t, "scenes").Output(t, "recursion", "1000000"); got != "before\n1\n1000000\n" {
		t.Errorf("got %q", got)
	}
}

func TestRunningOutOfMemory(t *testing.T) {
	// AddressSanitizer cannot start in so little address space.
	program := ctest.Build(t, ctest.Program{Source: "core/scenes.c", Flags: []string{"-fno-sanitize=all", "-O0"}})
	got := inShell(t, program, `ulimit -v 200000; "$0" recursion -1`)
	want := ctest.Result{Stdout: "before\n1\n", Status: 70,
		Stderr: "t.vgm:7:7: runtime error: stack overflow: the recursion is too deep, or never ends\n"}
	if got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
	if got := inShell(t, program, `ulimit -v 200000; "$0" allocate 15000000`); got.Status != 0 {
		t.Errorf("the stack left the heap too little: %+v", got)
	}
	wantError(t, inShell(t, program, `ulimit -v 200000; "$0" allocate 30000000`),
		"out of memory: cannot allocate 240000000 bytes")
}

func TestOnlyANormalReturnChecksForLeaks(t *testing.T) {
	program := build(t, "scenes")
	if got := program.Run(t, "", "leave", "3"); got != (ctest.Result{Stdout: "bye", Status: 3}) {
		t.Errorf("exit(3): got %+v", got)
	}
	if got := program.Run(t, "", "leave", "0"); !strings.Contains(got.Stderr, "LeakSanitizer") {
		t.Errorf("return: got %+v", got)
	}
}

func TestStandardStreams(t *testing.T) {
	program := build(t, "scenes")
	for line, want := range map[string]ctest.Result{
		`"$0" chatter 2 2>&1`:                           {Stdout: "out err out err "},
		`"$0" vanish`:                                   {},
		`script -qc "'$0' vanish" /dev/null`:            {Stdout: "whole\r\n"},
		`"$0" chatter 2`:                                {Stdout: "out out ", Stderr: "err err "},
		`("$0" lines 999999999; echo $? >&2) | head -1`: {Stdout: "line\n", Stderr: "0\n"},
	} {
		if got := inShell(t, program, line); got != want {
			t.Errorf("%s: got %+v, want %+v", line, got, want)
		}
	}
	for _, scene := range []string{"lines 1", "lines 99999", "leave 3"} {
		wantError(t, inShell(t, program, `"$0" `+scene+" >/dev/full"),
			"cannot write to standard output: No space left on device")
	}
}

func TestPromptsAppearBeforeInputIsAwaited(t *testing.T) {
	command := build(t, "scenes").Command("echo")
	input, err := command.StdinPipe()
	must(t, err)
	output, err := command.StdoutPipe()
	must(t, err)
	must(t, command.Start())
	answers := bufio.NewReader(output)
	for _, turn := range [][2]string{{"", "> "}, {"a\n", "a\n> "}} {
		_, err := io.WriteString(input, turn[0])
		must(t, err)
		if got, err := answers.ReadString(' '); got != turn[1] {
			t.Errorf("got %q (%v), want %q", got, err, turn[1])
		}
	}
	must(t, input.Close())
	must(t, command.Wait())
}

func TestReading(t *testing.T) {
	program := build(t, "scenes")
	long := strings.Repeat("x", 200_000)
	for _, c := range []struct{ reads, input, want string }{
		{"ifbbcw", " -12\r\n2e-3 true 0\txyz", "-12|0.002|1|0|x|yz|"},
		{"iwiw", "12x 1.5", "!0|12x|!0|1.5|"},
		{"icii", "3,4-5", "3|,|4|-5|"},
		{"iw", "99999999999999999999", "!0|99999999999999999999|"},
		{"iwl", "  ", "!0|!|!|"},
		{"lllll", "a\r\n\nb\rc\nlast", "a||b\rc|last|!|"},
		{"il", "\ufeff7 up\n", "7| up|"},
		{"lrrl", "head\nbody\ntail", "head|body|tail||!|"},
		{"wlr", long + " " + long + "\n" + long, long + "| " + long + "|" + long + "|"},
	} {
		result := program.Run(t, c.input, "scan", c.reads)
		if got := strings.ReplaceAll(result.Stdout, "\n", "|"); got != c.want || result.Status != 0 {
			t.Errorf("%s of %.50q: got %.50q, want %.50q\n%s", c.reads, c.input, got, c.want, result.Stderr)
		}
	}
}

func TestWholeFiles(t *testing.T) {
	program := build(t, "scenes")
	for line, want := range map[string]string{
		`"$0" copy new b; cat b; ls -A`:                           "<>new\nb\nnew\nold\n",
		`chmod 640 old; "$0" copy new old; ls -l old | cut -c-10`: "<>-rw-r-----\n",
		`mkdir d; ln -s ../old d/l; "$0" copy new d/l; cat old`:   "<>new\n",
		`ln -s later l; "$0" copy new l; cat later`:               "<>new\n",
		`"$0" copy new /dev/stdout >log; cat log`:                 "<new\n>",
		`cat new | "$0" copy /dev/stdin -`:                        "<new\n>",
		`mkfifo p; cat p >got & "$0" copy new p; wait; cat got`:   "<>new\n",
		`"$0" copy /dev/null old; cat old`:                        "<>",
		// A write that fails leaves neither a damaged file nor a draft.
		`seq 9999 >new; (ulimit -f 1; "$0" copy new old); echo $?; cat old; ls -A`: "<70\nold\nnew\nold\n",
	} {
		if got := inShell(t, program, "echo old >old; echo new >new; "+line); got.Stdout != want {
			t.Errorf("%s: got %+v, want %q", line, got, want)
		}
	}
	for scene, want := range map[string]string{
		"copy gone b":         `cannot read "gone": No such file or directory`,
		"copy . b":            `cannot read ".": Is a directory`,
		`copy "$0" gone/b`:    `cannot write "gone/b": No such file or directory`,
		`copy "$0" .`:         `cannot write ".": Is a directory`,
		`copy "$0" /dev/full`: `cannot write "/dev/full": No space left on device`,
		`copy "" b`:           "the path is empty",
		"nul_path":            `the path "a\x00b" holds a NUL byte`,
	} {
		wantError(t, inShell(t, program, `"$0" `+scene), want)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
