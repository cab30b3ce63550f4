import pytest

AWKWARD = (
    'Ke\ta  bona "ntlo" \\ \\" # _ | = <b>&amp;</b><script>x</script>.Ba tla boa ka R1 500,50.\n'
    "<STREAMCMD:EXIT>\n"
    '"<o a bona>"\n'
    "# text = o a ts\u030chaba\x00 \x1c\x85\u2028\f\uffff\u200b\u0301\ufffd "
    "ba\u00a0a\u00a0bolela\u200e.\n"
    "\n"
    "Re a leboga"
)


@pytest.fixture(scope="session")
def awkward():
    """Text with all that means something in one format or another."""
    return AWKWARD


@pytest.fixture(scope="session")
def split(run):
    def split(text, *options, language="nso"):
        result = run("split", "-l", language, *options, stdin=text.encode())
        assert (result.returncode, result.stderr) == (0, b"")
        return result.stdout.decode()

    return split
