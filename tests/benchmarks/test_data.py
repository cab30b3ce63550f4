"""The command that makes DATA. Every test serves the files itself, on loopback."""

import hashlib
import socket
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest

from benchmarks.data.command import SHIPPED, licences, main, read_hashes
from benchmarks.upstream import rows_of
from benchmarks.verb_labels import LABELS

pytest.importorskip("pooch")

STORY, PAGE = "nso/a tšea #1.md", "page.html"
FILES = {
    STORY: "\ufeff# Title\r\n\r\nBa a\r\nbona.  Re tla tšea.\n".encode(),
    PAGE: b"<p>Ke<b>a</b>bona &amp; &lt;b&gt;</p>",
}
LABELLED = {"nso.tune": (STORY, "8\t10\t2 4\n19\t12\t\n"), "tsn.tune": (PAGE, "0\t15\t2 4\n")}


class Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        fault = self.server.faults.pop() if self.server.faults else None
        if fault == "busy":
            self.send_error(503)
        elif fault == "cut":
            self.send_response(200)
            self.send_header("Content-Length", "100")
            self.end_headers()
            self.wfile.write(b"half")
        else:
            super().do_GET()

    def log_message(self, *_):
        pass


@contextmanager
def serving(folder):
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=folder)) as server:
        server.asked, server.faults = [], []
        server.url = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            yield server
        finally:
            server.shutdown()


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")


@pytest.fixture
def site(tmp_path):
    served, shipped, data = tmp_path / "site/o/r/c", tmp_path / "shipped", tmp_path / "new/DATA"
    (served / "nso").mkdir(parents=True)
    (shipped / "labels").mkdir(parents=True)
    rows = []
    for path, content in FILES.items():
        (served / path).write_bytes(content)
        rows.append(f"o/r\tc\t{path}\t{hashlib.sha256(content).hexdigest()}\n")
    (shipped / "files.tsv").write_text("".join(rows), "utf-8")
    for name, (path, sentences) in LABELLED.items():
        (shipped / f"labels/{name}.tsv").write_text(f"# o/r\tc\t{path}\n{sentences}", "utf-8")
    with serving(tmp_path / "site") as server:

        def make(source=server.url):
            main([str(data), "--source", source], shipped)

        yield SimpleNamespace(make=make, server=server, served=served, data=data)


def test_gold_is_rebuilt_from_positions_with_progress_and_licences(site, capsys):
    site.make()
    assert (site.data / "gold/nso.tune.txt").read_bytes() == "Ba_a_bona.\nRe tla tšea.\n".encode()
    assert (site.data / "gold/tsn.tune.txt").read_bytes() == b"Ke_a_bona & <b>\n"
    shown = capsys.readouterr()
    assert "2/2" in shown.err
    assert "not for commercial use" in shown.out
    assert (site.data / "LICENCES.txt").read_text("utf-8") in shown.out


def test_an_order_file_arranges_the_sentences(site, tmp_path):
    (tmp_path / "shipped/labels/nso.tune.order").write_text("1 0\n")
    site.make()
    assert (site.data / "gold/nso.tune.txt").read_text("utf-8") == "Re tla tšea.\nBa_a_bona.\n"


def test_a_second_run_fetches_only_what_is_damaged(site):
    site.make()
    (site.data / "upstream/o/r/c" / PAGE).write_text("damaged")
    site.server.asked.clear()
    site.make()
    assert site.server.asked == [f"/o/r/c/{PAGE}"]
    assert (site.data / "upstream/o/r/c" / PAGE).read_bytes() == FILES[PAGE]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda site: (site.served / STORY).unlink(), "the server answered 404"),
        (lambda site: (site.served / STORY).write_text("changed"), "its SHA-256 is not"),
        (lambda site: site.server.faults.append("cut"), "the download broke off"),
    ],
)
def test_a_bad_file_is_named_and_not_kept_and_the_rest_is_made(site, spoil, cause):
    spoil(site)
    with pytest.raises(SystemExit, match=rf"(?s){STORY}: {cause}.*need them: nso\.tune\n"):
        site.make()
    assert not list((site.data / "upstream/o/r/c/nso").iterdir())
    assert [file.name for file in (site.data / "gold").iterdir()] == ["tsn.tune.txt"]
    (site.served / STORY).write_bytes(FILES[STORY])
    site.make()
    assert (site.data / "gold/nso.tune.txt").exists()


def test_a_busy_server_is_asked_again(site):
    site.server.faults.append("busy")
    site.make()
    assert len(site.server.asked) == len(FILES) + 1


@pytest.mark.slow
def test_a_server_that_is_down_ends_the_run(site):
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        with pytest.raises(SystemExit, match=r"cannot reach http://127\.0\.0\.1:\d+: .*refused"):
            site.make(f"http://127.0.0.1:{unanswered.getsockname()[1]}")


def test_a_source_must_be_an_address(site, capsys):
    with pytest.raises(SystemExit):
        site.make(str(site.served))
    assert "must begin with http://" in capsys.readouterr().err


def test_a_file_in_place_of_the_folder_is_named(site):
    site.data.parent.mkdir()
    site.data.write_text("")
    with pytest.raises(SystemExit, match=r"cannot write to .*DATA"):
        site.make()


def test_every_labelled_file_is_listed_and_every_listed_file_has_a_licence():
    listed = read_hashes(SHIPPED / "files.tsv").keys()
    label_files = [*SHIPPED.glob("labels/*.tsv"), *LABELS.glob("*.tsv")]
    assert {file for each in label_files for file, _ in rows_of(each) if len(file) > 1} <= listed
    credited = {line.split()[0] for line in licences() if line.startswith(" ")}
    assert {repository for repository, _, _ in listed} == credited


def test_what_is_rebuilt_equals_the_files_that_were_measured(corpora, tmp_path):
    with serving(corpora / "upstream") as server:
        main([str(tmp_path), "--source", server.url])
    gold = [file.relative_to(corpora) for file in corpora.glob("gold/*") if "news" not in file.name]
    assert len(gold) == len(list(tmp_path.glob("gold/*"))) > 0
    for name in [*gold, "text/nso/government.txt", "zul/annotated.tsv"]:
        # Compared by hash, so that a failure shows no sentence of a check set.
        made, measured = (hashlib.sha256((top / name).read_bytes()) for top in (tmp_path, corpora))
        assert made.hexdigest() == measured.hexdigest(), name
