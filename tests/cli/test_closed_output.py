import os
import subprocess
import sys
from pathlib import Path

from taishin.io.shipped import shipped


def test_a_reader_that_has_gone_ends_a_command_quietly_but_not_with_success():
    reader, writer = os.pipe()
    os.close(reader)
    command = [Path(sys.executable).with_name("taishin"), "check", shipped("examples/models/shear.yaml")]
    ended = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE, text=True, check=False)
    os.close(writer)
    assert (ended.returncode, ended.stderr) == (141, "")
