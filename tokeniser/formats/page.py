"""What every HTML page shares. A page is one file, and loads nothing."""

from html import escape

from tokeniser.formats.sentence import printable

PAGE_END = "</body>\n</html>\n"
_STYLE = """
body { font: 16px/1.7 system-ui, sans-serif; color: #1c1c1c; background: #fff;
  max-width: 62rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
h1 { font-size: 1.4rem }
.place, th, .label { color: #595959; font-size: .85rem; font-weight: 400 }
table { border-collapse: collapse; font-size: .9rem; margin-top: .3rem }
th, td { text-align: left; vertical-align: top }
"""


def page_start(title: str, style: str) -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}</title>\n<style>{_STYLE}{style}</style>\n</head>\n"
        f"<body>\n<h1>{title}</h1>\n"
    )


def shown(text: str) -> str:
    """The user's text, which stays text in an element or an attribute."""
    return escape(printable(text))
