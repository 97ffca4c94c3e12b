"""What `taishin run` prints, to a pipe and to a terminal."""

import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import sys
import termios
from contextlib import suppress

import pytest
from workflow.jobs import EVERYTHING, SHED

REPORT = "The report is in results/report/index.html"
LOG = r"^The full log is in (.*)"


def in_a_terminal(bench, *words, columns, interrupt_at=None, term="xterm"):
    """Gives the exit status and all that the terminal received. `interrupt_at` is the text at which Ctrl-C is typed."""
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, columns, 0, 0))
    streams = {"stdin": theirs, "stdout": theirs, "stderr": theirs}
    options = {"start_new_session": True, "preexec_fn": lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0)}
    received = b""
    with bench.start("taishin", "run", *words, environment={"TERM": term}, **streams, **options) as process:
        os.close(theirs)
        # Reading fails once the last process has closed the terminal.
        with suppress(OSError):
            while select.select([ours], [], [], 300)[0] and (part := os.read(ours, 4096)):
                received += part
                if interrupt_at and interrupt_at.encode() in received:
                    interrupt_at = None
                    os.write(ours, b"\x03")
        try:
            status = process.wait(30)
        finally:
            process.kill()
            os.close(ours)
    return status, received.decode()


def left_on_screen(received):
    """A carriage return and `ESC [ K` erase a line. Any other control code stays, for a test to find."""
    lines = [line.rpartition("\r\x1b[K")[2] for line in received.split("\r\n")]
    assert lines.pop() == "", "the prompt starts on an empty line"
    assert all(line.isprintable() for line in lines)
    return lines


def drawn(received):
    return re.findall(r"\r\x1b\[K([^\r]+)(?=\r\x1b)", received)


def test_a_small_study_prints_a_few_plain_lines_and_keeps_the_whole_log_in_a_file(first_run):
    _, outcome = first_run
    lines = outcome.text.splitlines()
    assert len(lines) <= 30
    assert all(line.isprintable() for line in lines)
    # The target `all` is a job too.
    assert f"Running {len(EVERYTHING) + 1} jobs, up to 4 at once." in lines
    assert lines[-2].startswith(f"Finished {len(EVERYTHING) + 1} jobs in ")
    assert lines[-1] == REPORT
    assert outcome.jobs == EVERYTHING
    assert "jobid" not in outcome.text


@pytest.mark.parametrize("columns", [140, 30])
def test_a_terminal_has_one_line_of_progress_that_fits_and_is_gone_at_the_end(done, columns):
    status, received = in_a_terminal(done, "--", "--forcerun", "write_report", columns=columns)
    assert status == 0
    assert drawn(received)
    for line in drawn(received):
        assert re.search(r"about \d+ s", line)
        assert len(line) < columns
    screen = left_on_screen(received)
    assert not [line for line in screen if "about" in line]
    assert screen[-1] == REPORT


def test_a_dumb_terminal_gets_no_control_codes(done):
    _, received = in_a_terminal(done, "--", "--forcerun", "write_ledger", columns=80, term="dumb")
    assert received.replace("\r\n", "").isprintable()


def test_ctrl_c_leaves_a_clean_terminal_and_blames_no_job(done):
    done.append(SHED, "faults: [stalls]\n")
    status, received = in_a_terminal(done, "--cores", "1", columns=140, interrupt_at="in 3 s")
    screen = left_on_screen(received)
    assert status == 130
    assert screen[-1].startswith("Stopped after 0 of ")
    assert not re.search("error:|failed|The report|about", "\n".join(screen))
    assert "may show earlier numbers" in " ".join(screen)


TALKING = """
logger.info("a note of the Snakefile")
for number in range(40):
    logger.warning(f"doubt {number}")

rule talk:
    input: "results/claims.csv"
    output: "./talk.txt"
    shell: "sleep 1; echo hello from a rule; sleep 1; touch {output}"

onsuccess:
    print("well done")
"""


def test_what_a_users_rules_say_and_snakemakes_warnings_are_shown_on_lines_of_their_own(done):
    done.append("Snakefile", TALKING)
    _, received = in_a_terminal(done, "--", "all", "talk", "--forcerun", "write_ledger", "talk", columns=80)
    screen = left_on_screen(received)
    assert {"a note of the Snakefile", "warning: doubt 0", "hello from a rule", "well done"} <= set(screen)
    assert any(re.match("warning: .*Relative file path './talk.txt'", line) for line in screen)
    assert "warning: the full log has 35 more messages like those above" in screen
    assert screen[-1] == REPORT


def test_a_run_with_nothing_to_do_says_so_and_names_the_report(done):
    lines = done.run().text.splitlines()
    assert lines[-2].startswith("Nothing to be done")
    assert lines[-1] == REPORT


def test_the_report_of_a_module_in_another_working_directory_is_named_by_its_path_from_here(done):
    done.folder.rename(done.folder.with_name("site"))
    done.folder = done.folder.parents[1]
    module = 'module seismic:\n    snakefile: "site/Snakefile"\n    prefix: "site"\n\nuse rule * from seismic\n'
    (done.folder / "done" / "Snakefile").write_text(module)
    (done.folder / "config").mkdir()
    (done.folder / "config" / "config.yaml").write_text("{}\n")
    text = done.run("site/results/report", "--force", "--snakefile", "done/Snakefile", "--directory", "done").text
    assert text.splitlines()[-1] == "The report is in done/site/results/report/index.html"


def test_a_run_of_one_stage_warns_that_the_report_is_left_behind(done):
    assert "earlier numbers" not in done.run("figures").warnings
    done.edit(SHED, "first_scale: 1.0", "first_scale: 1.5")
    assert "may show earlier numbers" in done.run("datasets").warnings
    assert "earlier numbers" not in done.run().warnings


def test_a_report_that_this_run_does_not_leave_up_to_date_is_not_named(done):
    done.edit(SHED, "first_scale: 1.0", "first_scale: 1.5")
    for options in (["motions"], ["--allowed-rules", "all", "write_report"]):
        assert "index.html" not in done.run(*options).text
    text = done.run("--rerun-triggers", "mtime").text
    assert "index.html" not in text
    assert text.splitlines()[-1].startswith("The report may be stale")


def test_failures_with_one_cause_are_one_message_that_names_the_full_log(done):
    done.edit("data/tower.yaml", "kind: shear", "kind: shear\nmisspelt: 1")
    text = done.run(status=1).text
    assert len(re.findall("^error: .*misspelt", text, re.MULTILINE)) == 1
    assert re.search(r"^    1 more failed like this: results/tower/models/level-0\.[01]\.yaml$", text, re.MULTILINE)
    assert "2 failed" in text
    assert len(text.splitlines()) <= 10
    assert "index.html" not in text
    assert "Error in rule build_model" in (done.folder / re.search(LOG, text, re.MULTILINE)[1]).read_text()


FAILING = """
rule licensed:
    output: "licensed-{number}.txt"
    log: "licensed-{number}.log"
    message: "Asking for a licence"
    shell: "printf 'no %s left' seat > {log}; exit 3"

rule python:
    output: "python.txt"
    run: raise ValueError("a broken " + "promise")

rule idle:
    output: "idle.txt"
    shell: "true"

rule flaky:
    output: "flaky.txt"
    retries: 1
    shell: "test -e tried && touch {output} || (touch tried; false)"

onerror:
    print("a handler of the user's")
"""


def test_a_users_failed_rules_are_shown_with_their_messages_and_logs_unless_a_retry_succeeds(done):
    done.append("Snakefile", FAILING)
    targets = [f"licensed-{number}.txt" for number in range(20)] + ["python.txt", "idle.txt", "flaky.txt"]
    text = done.run(*targets, "--latency-wait", "0", status=1).text
    for said in ("Asking for a licence", "exit status 3", "no seat left", "19 more failed", "a broken promise"):
        assert text.count(said) == 1
    assert "some output files are missing" in text
    assert "a handler of the user's" in text
    assert "flaky" not in text
    assert re.search(r"^Finished 1 of 23 jobs in .*; 22 failed\.$", text, re.MULTILINE)


@pytest.mark.parametrize(
    ("rule", "message"),
    [('rule needy:\n    input: "absent.txt"\n', "Missing input files for rule needy"), ("x = = 1\n", "SyntaxError")],
)
def test_snakemakes_own_errors_are_shown(done, rule, message):
    done.append("Snakefile", rule)
    text = done.run("all", "needy", status=1).text
    assert message in text
    assert re.match(LOG, text.splitlines()[-1])


def test_verbose_prints_snakemakes_log_from_the_command_and_from_python(done):
    assert "localrule write_ledger:" in done.call("taishin", "run", "--verbose", "--", "-R", "write_ledger").text
    code = "import taishin; raise SystemExit(taishin.run(verbose=True))"
    assert "Building DAG of jobs" in done.call("python", "-c", code).text


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["-Fn"], "This was a dry-run"),
        (["--summ"], "output_file\tdate\trule"),
        (["--lint"], "your workflow is in a good condition"),
        (["--unlock"], "Unlocked working directory"),
    ],
)
def test_an_option_that_prints_still_does(done, options, said):
    text = done.run(*options).text
    assert said in text
    assert REPORT not in text


def test_a_profile_can_ask_for_snakemakes_log(done):
    done.append("Snakefile", 'rule short:\n    output: "short.txt"\n    shell: "touch {output}"\n')
    done.append("profiles/default/config.yaml", "printshellcmds: true\n")
    assert "touch short.txt" in done.run("short.txt").text


def test_plain_snakemake_knows_no_logger_of_ours():
    code = "import taishin.workflow.hooks, snakemake.logging as log; print(log.LoggerPluginRegistry().plugins)"
    assert (
        "taishin" not in subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    )
