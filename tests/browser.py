"""Opens the pages of a report, or of the manual, in headless Chromium."""

import html
import json
import os
import re
import shutil
import subprocess
import tempfile
from functools import cache
from pathlib import Path
from urllib.parse import quote, unquote, urlparse
from urllib.request import url2pathname

import pytest

LAPTOP = (1366, 768)
PHONE = (360, 740)

_PROBE = """<!doctype html><meta charset="utf-8"><iframe src="%s" width="%d" height="%d"></iframe><pre></pre><script>
document.querySelector("iframe").onload = async event => {
  const page = event.target.contentDocument;
  await page.fonts.ready;
  const all = selector => [...page.querySelectorAll(selector)];
  const shownClaims = () => all(".ledger tbody tr").filter(row => row.offsetHeight).map(row => row.innerText);
  const seen = {
    title: page.title,
    language: page.documentElement.lang,
    text: page.body.innerText,
    links: [...page.links].map(link => link.href),
    images: [...page.images].map(image => [image.src, image.naturalWidth]),
    scripts: page.scripts.length,
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    cards: all(".card").map(card => ({
      text: card.innerText, image: card.querySelector("img")?.src, bottom: card.getBoundingClientRect().bottom,
    })),
    claims: [shownClaims()],
  };
  for (const selector of %s) {
    page.querySelector(selector).click();
    seen.claims.push(shownClaims());
  }
  all("code, [lang=en]:not(html), .formats, .data td, sub").forEach(element => element.remove());
  all("details").forEach(element => element.open = true);
  seen.prose = page.body.innerText;
  document.querySelector("pre").textContent = JSON.stringify(seen);
};
</script>"""


def opened(page, window=LAPTOP, clicks=()):
    """What the browser makes of the page, once it has checked that every link and image leads to a local file.

    `claims` has the ledger's rows at first, and after each of the `clicks`, which are CSS selectors. `prose` is the
    text without code, the cells of tables, and what is marked as English.
    """
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        probe = Path(scratch, "probe.html")
        probe.write_text(_PROBE % (page.as_uri(), *window, json.dumps(clicks)))
        dump = _chromium(scratch, "--virtual-time-budget=60000", "--dump-dom", probe.as_uri())
    seen = json.loads(html.unescape(re.search(r"<pre>(.*?)</pre>", dump, re.DOTALL)[1]))
    for address in (*seen["links"], *(source for source, _ in seen["images"])):
        parts = urlparse(address)
        target = Path(url2pathname(parts.path))
        assert parts.scheme == "file"
        assert target.is_file(), address
        assert not parts.fragment or unquote(parts.fragment) in _ids(target, target.stat().st_mtime_ns), address
    assert all(width for _, width in seen["images"])
    return seen


def searched(page, word):
    """The pages that the manual's search lists for a word."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        dump = _chromium(scratch, "--virtual-time-budget=20000", "--dump-dom", f"{page.as_uri()}?q={quote(word)}")
    return re.findall(r'<li class="kind-\w+"><a href="([^"#]+)', dump)


def printed(page):
    """The text of the page as it is printed on paper."""
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        _chromium(scratch, f"--print-to-pdf={scratch}/page.pdf", "--no-pdf-header-footer", page.as_uri())
        command = ["pdftotext", "-raw", f"{scratch}/page.pdf", "-"]
        return subprocess.run(command, capture_output=True, check=True).stdout.decode()


@cache
def _ids(page, time):
    return {html.unescape(name) for name in re.findall(r' id="([^"]*)"', page.read_text(encoding="utf-8"))}


def _chromium(scratch, *arguments):
    if not (browser := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("needs Chromium")
    options = ["--headless", "--disable-gpu", "--allow-file-access-from-files", f"--user-data-dir={scratch}/profile"]
    # No name resolves, so the page is seen as it is offline.
    options += ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"]
    options += ["--no-sandbox"] * (os.geteuid() == 0)
    return subprocess.run([browser, *options, *arguments], capture_output=True, timeout=300).stdout.decode()
