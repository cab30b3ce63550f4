import io
import sys
import zipfile

import pytest

from tokeniser import TokeniserError
from tokeniser.files.word import WordDocument

docx = pytest.importorskip("docx")

NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006"'
)
BOX = "<w:txbxContent><w:p><w:r><w:t>in box</w:t></w:r></w:p></w:txbxContent>"
AWKWARD = f"""<w:p {NAMESPACES}>
    <w:hyperlink><w:r><w:t>a link</w:t></w:r></w:hyperlink>
    <w:r><w:instrText>PAGE 1</w:instrText></w:r>
    <w:del><w:r><w:tab/><w:delText>is gone</w:delText></w:r></w:del>
    <w:ins><w:r><w:t>, is new</w:t></w:r></w:ins>
    <w:r><mc:AlternateContent>
        <mc:Choice>{BOX}</mc:Choice><mc:Fallback>{BOX}</mc:Fallback>
    </mc:AlternateContent></w:r>
</w:p>"""
NOTES = f"""<w:footnotes {NAMESPACES}>
    <w:footnote><w:p/></w:footnote><w:footnote><w:p><w:r><w:t>a note</w:t></w:r></w:p></w:footnote>
</w:footnotes>"""
TEXTS = ["ke a bona\tgape", "", "a cell", "a link, is new", "in box", "a note", "a header"]


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    document = docx.Document()
    paragraph = document.add_paragraph("ke")
    paragraph.add_run(" a bo").bold = True
    paragraph.add_run("na\tgape")
    document.add_paragraph()
    document.add_table(1, 1).cell(0, 0).text = "a cell"
    document.element.body.insert(3, docx.oxml.parse_xml(AWKWARD))
    document.sections[0].header.paragraphs[0].text = "a header"
    kinds = docx.opc.constants
    name = docx.opc.packuri.PackURI("/word/footnotes.xml")
    notes = docx.opc.part.Part(name, kinds.CONTENT_TYPE.WML_FOOTNOTES, NOTES.encode())
    document.part.relate_to(notes, kinds.RELATIONSHIP_TYPE.FOOTNOTES)
    path = tmp_path_factory.mktemp("word") / "in.docx"
    document.save(path)
    return path


def texts(file):
    return [p.text for excerpt in WordDocument(str(file)).excerpts() for p in excerpt.passages()]


def test_each_paragraph_is_read_once(file):
    assert texts(file) == TEXTS


def test_rewriting_keeps_the_formatting_and_every_other_part(file, each_space, tmp_path):
    (tmp_path / "out.docx").write_bytes(WordDocument(str(file)).rewritten(each_space()))
    assert texts(tmp_path / "out.docx") == [text.replace(" ", "_") for text in TEXTS]
    runs = docx.Document(tmp_path / "out.docx").paragraphs[0].runs
    assert [(run.text, run.bold) for run in runs[:2]] == [("ke", None), ("_a_bo", True)]
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(tmp_path / "out.docx") as new:
        assert new.namelist() == old.namelist()
        changed = {name for name in old.namelist() if old.read(name) != new.read(name)}
        assert changed == {"word/document.xml", "word/footnotes.xml", "word/header1.xml"}
        assert new.read("word/document.xml").count(b"in_box") == 2


def test_a_gap_over_two_runs_gets_one_joiner_and_a_line_break_stays(tmp_path, each_space):
    document = docx.Document()
    document.add_paragraph("a ").add_run(" b\nc")
    document.save(tmp_path / "in.docx")
    change = each_space()._replace(spans=lambda _: [(1, 3), (4, 5)])
    data = WordDocument(str(tmp_path / "in.docx")).rewritten(change)
    assert docx.Document(io.BytesIO(data)).paragraphs[0].text == "a_b\nc"


@pytest.mark.parametrize("size", [0, 5000])
def test_a_damaged_document_is_named(file, tmp_path, size):
    (tmp_path / "bad.docx").write_bytes(file.read_bytes()[:size])
    with pytest.raises(TokeniserError, match=r"bad\.docx: .*damaged"):
        texts(tmp_path / "bad.docx")


def test_the_missing_extra_is_named(file, monkeypatch):
    monkeypatch.setitem(sys.modules, "docx", None)
    with pytest.raises(TokeniserError, match=r"bantu-tokeniser\[docx\]"):
        texts(file)
